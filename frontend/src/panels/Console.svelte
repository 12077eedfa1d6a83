<script lang="ts">
  import { run, t, view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import Icon from '../widgets/Icon.svelte';

  const ICONS = { info: 'info', warning: 'triangle-alert', error: 'circle-alert' };
  const entries = $derived(view('console')?.entries ?? []);

  function showNewest(log: HTMLElement) {
    if (entries.length > 0) log.scrollTop = log.scrollHeight;
  }
</script>

<span class="clear"><CommandButton id="clear-console" /></span>
<div class="scroller" role="log" {@attach showNewest}>
  {#each entries as { severity, text, cell }, index (index)}
    <div class="row entry">
      <span class={['row', severity]} role="img" aria-label={t(severity)}><Icon name={ICONS[severity]} /></span>
      <p class="grow selectable">{text}</p>
      {#if cell}<Button label={t('show-cell')} icon="locate-fixed" onclick={() => run('reveal', cell)} />{/if}
    </div>
  {:else}
    <p class="empty">{t('console-empty')}</p>
  {/each}
</div>

<style>
  .clear {
    position: absolute;
    inset-inline-end: calc(var(--control) + 10px);
    top: 6px;
    color: var(--muted);
  }

  .entry {
    gap: 10px;
    min-height: var(--control);
    padding-inline: 12px 6px;
    border-top: 1px solid var(--line);
  }

  .entry p {
    padding-block: 4px;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .info {
    color: var(--muted);
  }

  .warning {
    color: var(--warning);
  }

  .error {
    color: var(--danger);
  }
</style>
