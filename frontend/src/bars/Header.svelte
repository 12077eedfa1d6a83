<!-- Menus and documents over the toolbar. In its compact form the bars share a line for as long as they fit. -->
<script lang="ts">
  import { t } from '../editor';
  import { arrowKeys } from '../focus';
  import type { LayoutView } from '../protocol';
  import Bar from './Bar.svelte';
  import DocumentTabs from './DocumentTabs.svelte';
  import MenuBar from './MenuBar.svelte';

  const { layout, compact }: { layout: LayoutView; compact: boolean } = $props();
  /** Not the window's width, of which notches may take some. */
  let width = $state(0);
</script>

{#snippet toolbar(kind: string, label: string, nodes: LayoutView['toolbar'])}
  {#if nodes.length > 0}
    <div class={['strip', kind]} role="toolbar" aria-label={label} {@attach arrowKeys}><Bar {nodes} /></div>
  {/if}
{/snippet}

<header data-region class:stacked={width < 1150} bind:clientWidth={width}>
  <div class="row documents">
    <MenuBar collapsed={compact} />
    {#if !compact}<hr />{/if}
    <DocumentTabs />
  </div>
  {#if compact}
    {@render toolbar('tools', t('tools'), layout.toolbox)}
    {@render toolbar('', t('toolbar'), layout.compactToolbar)}
  {:else}
    {@render toolbar('whole', t('toolbar'), layout.toolbar)}
  {/if}
</header>

<style>
  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 4px 8px;
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .documents {
    flex: 1;
    gap: 2px;
  }

  hr {
    height: 18px;
    margin: 0 8px;
    border: 0;
    border-inline-start: 1px solid var(--line);
  }

  .whole {
    flex-basis: 100%;
  }

  .stacked .tools {
    flex-basis: 100%;
    order: 1;
    justify-content: safe center;
  }
</style>
