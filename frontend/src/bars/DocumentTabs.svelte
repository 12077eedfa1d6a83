<script lang="ts">
  import { run, t, view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { toggleMenu } from '../widgets/menu.svelte';
  import Tab from './Tab.svelte';

  const documents = $derived(view('documents'));

  function list(event: MouseEvent) {
    const entries = documents?.tabs.map(({ id, name }) => ({
      label: name,
      checked: id === documents.active,
      run: () => run('show-document', id),
    }));
    toggleMenu(event, entries ?? []);
  }
</script>

{#if documents && documents.tabs.length > 3}
  <Button label={t('documents')} icon="files" aria-haspopup="menu" onclick={list} />
{/if}
<div
  class="strip"
  role="tablist"
  aria-label={t('documents')}
  onwheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
>
  {#each documents?.tabs ?? [] as { id, name, path, dirty } (id)}
    <div class="document row" class:chosen={id === documents?.active}>
      <Tab
        {name}
        chosen={id === documents?.active}
        data-tip={path}
        onclick={() => run('show-document', id)}
        onauxclick={(event) => event.button === 1 && run('close', id)}
      >
        {#if dirty}<span class="dirty" role="img" aria-label={t('unsaved')}></span>{/if}
      </Tab>
      {#if !documents?.single}<Button label={t('close')} icon="x" onclick={() => run('close', id)} />{/if}
    </div>
  {/each}
</div>
{#if !documents?.single}<CommandButton id="new" icon="plus" />{/if}

<style>
  .document {
    --icon: 14px;
    flex: none;
    gap: 0;
    border-radius: var(--radius);
    color: var(--muted);
  }

  .chosen {
    background: var(--hover);
  }

  :global(:root) .document :global([role='tab']) {
    background: none !important;
  }

  .document :global([role='tab']:not(:last-child)) {
    padding-inline-end: 0;
  }

  .dirty {
    flex: none;
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--accent);
  }
</style>
