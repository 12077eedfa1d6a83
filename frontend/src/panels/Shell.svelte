<!-- Runs Rhai scripts on the page in view. -->
<script lang="ts">
  import { t, view } from '../editor';
  import { send } from '../shell';
  import Button from '../widgets/Button.svelte';

  const EXAMPLE = 'for v in vertices() { v.set_style("rounded", 1) }';

  const lines = $derived(view('transcript')?.lines ?? []);
  const earlier = $derived(lines.filter((line) => line.kind === 'input').map((line) => line.text));

  let source = $state('');
  /** How many scripts back the arrow keys have gone. */
  let recalled = 0;

  function submit() {
    if (source.trim()) send({ area: 'plugins', type: 'run', source });
    [source, recalled] = ['', 0];
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.isComposing) return;
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const isUntouched = source === (earlier[earlier.length - recalled] ?? '');
    if (event.key === 'Enter' && !event.shiftKey) {
      event.preventDefault();
      submit();
    } else if (step && isUntouched) {
      event.preventDefault();
      recalled = Math.min(earlier.length, Math.max(0, recalled + step));
      source = earlier[earlier.length - recalled] ?? '';
    }
  }

  function showNewest(log: HTMLElement) {
    if (lines.length > 0) log.scrollTop = log.scrollHeight;
  }
</script>

<div class="scroller" role="log" {@attach showNewest}>
  {#each lines as { kind, text }, index (index)}
    <pre class={['selectable', kind]} dir={kind === 'failure' ? 'auto' : 'ltr'}>{text}</pre>
  {:else}
    <p class="empty">{t('shell-hint')}</p>
  {/each}
</div>
<div class="row prompt">
  <textarea
    class="grow"
    dir="ltr"
    aria-label={t('shell-input')}
    placeholder={EXAMPLE}
    spellcheck="false"
    autocapitalize="off"
    rows={Math.min(5, source.split('\n').length)}
    bind:value={source}
    {onkeydown}></textarea>
  <Button label={t('shell-run')} icon="play" onclick={submit} />
</div>

<style>
  pre,
  textarea {
    font:
      12px/1.5 ui-monospace,
      monospace;
  }

  pre {
    margin: 0;
    padding: 1px 12px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .input {
    color: var(--muted);
  }

  .input::before {
    content: '› ';
  }

  .failure {
    color: var(--danger);
  }

  .prompt {
    flex: none;
    gap: 6px;
    padding: 4px 6px;
    border-top: 1px solid var(--line);
  }

  textarea {
    padding: calc((var(--control) - 1.5em) / 2) 6px;
    border: 0;
    background: none;
    resize: none;
  }
</style>
