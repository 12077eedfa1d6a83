<!-- Find and replace, floating over the canvas. -->
<script lang="ts">
  import { listen, request, run, t, view } from '../editor';
  import { autofocus, focusCanvas } from '../focus';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import SearchInput from '../widgets/SearchInput.svelte';

  const OPTIONS = [
    ['matchCase', 'match-case', 'case-sensitive'],
    ['wholeWords', 'whole-words', 'whole-word'],
    ['allPages', 'all-pages', 'files'],
  ] as const;

  let open = $state(false);
  let bar = $state<HTMLElement>();
  const query = $state({ text: '', matchCase: false, wholeWords: false, allPages: false });
  let replacement = $state('');
  const none = $derived(!view('found')?.total);

  $effect(() => request({ type: 'find', query: open ? { ...query } : null }));

  $effect(() =>
    listen('show', ({ part }) => {
      if (part !== 'find') return;
      open = true;
      bar?.querySelector('input')?.select();
    }),
  );

  function close() {
    open = false;
    focusCanvas();
  }

  function onEnter(event: KeyboardEvent, enter: () => void) {
    if (event.key === 'Enter' && !event.isComposing) enter();
  }
</script>

{#if open}
  <div
    bind:this={bar}
    class="floating"
    role="search"
    data-region
    onkeydowncapture={(event) => event.key === 'Escape' && !event.isComposing && close()}
  >
    <SearchInput
      label={t('find')}
      bind:value={query.text}
      onkeydown={(event) => onEnter(event, () => run(event.shiftKey ? 'find-previous' : 'find-next'))}
      {@attach autofocus}
    >
      <span class="muted count" role="status">{query.text && view('found')?.summary}</span>
    </SearchInput>
    <input
      class="input"
      aria-label={t('replace-with')}
      placeholder={t('replace-with')}
      bind:value={replacement}
      onkeydown={(event) => onEnter(event, () => run('replace', replacement))}
    />
    <span class="row">
      <CommandButton id="find-previous" />
      <CommandButton id="find-next" />
      {#each OPTIONS as [option, label, icon] (option)}
        <Button label={t(label)} {icon} pressed={query[option]} onclick={() => (query[option] = !query[option])} />
      {/each}
      <Button label={t('close')} icon="x" onclick={close} />
    </span>
    <span class="row">
      <Button label={t('replace')} disabled={none} onclick={() => run('replace', replacement)} />
      <Button label={t('replace-all')} disabled={none} onclick={() => run('replace-all', replacement)} />
    </span>
  </div>
{/if}

<style>
  div {
    position: absolute;
    inset-inline-end: 12px;
    top: 12px;
    z-index: 11;
    display: grid;
    grid-auto-flow: column;
    grid-template: auto auto / minmax(120px, 240px) auto;
    gap: 6px;
    max-width: calc(100% - 24px);
    padding: 6px;
  }

  .row {
    gap: 1px;
  }

  .count {
    font-size: 12px;
    white-space: nowrap;
  }
</style>
