<script lang="ts">
  import Bar from './bars/Bar.svelte';
  import CanvasBar from './bars/CanvasBar.svelte';
  import Header from './bars/Header.svelte';
  import SelectionBar from './bars/SelectionBar.svelte';
  import Canvas from './canvas/Canvas.svelte';
  import { forwardKey } from './canvas/input';
  import Ruler from './canvas/Ruler.svelte';
  import { isRightToLeft, listen, view } from './editor';
  import { arrowKeys, cycleRegions } from './focus';
  import { keyDown } from './keyboard';
  import CommandPalette from './overlays/CommandPalette.svelte';
  import FindBar from './overlays/FindBar.svelte';
  import Notices from './overlays/Notices.svelte';
  import Printer from './overlays/Printer.svelte';
  import Prompts from './overlays/Prompts.svelte';
  import ShortcutTable from './overlays/ShortcutTable.svelte';
  import Dock from './panels/Dock.svelte';
  import Presenter from './presenting/Presenter.svelte';
  import Menus from './widgets/Menus.svelte';
  import Tooltip from './widgets/Tooltip.svelte';

  const layout = $derived(view('layout'));
  const workspace = $derived(view('workspace'));
  let overlay = $state<string>();
  let stageWidth = $state(0);
  let stageHeight = $state(0);

  $effect.pre(() => {
    const root = document.documentElement;
    root.lang = view('strings')?.language ?? '';
    root.dir = isRightToLeft() ? 'rtl' : 'ltr';
    for (const mode of ['dark', 'inverted', 'touch'] as const) root.classList.toggle(mode, workspace?.[mode] ?? false);
  });

  $effect(() =>
    listen('show', ({ part }) => {
      if (part.endsWith('-region')) cycleRegions(part === 'next-region' ? 1 : -1);
      else overlay = part;
    }),
  );

  function suppressNativeMenu(event: MouseEvent) {
    if (!(event.target as Element).closest('input, textarea, [contenteditable]')) event.preventDefault();
  }
</script>

<svelte:window onkeydown={keyDown} onkeyup={forwardKey} oncontextmenu={suppressNativeMenu} />

{#if layout && workspace}
  <div id="app" class="app">
    {#if !workspace.bare}<Header {layout} compact={workspace.sheets} />{/if}
    <div class="middle">
      <Dock side="left" />
      <main>
        <div class="ruled">
          {#if workspace.rulers}<Ruler /><Ruler vertical />{/if}
          <div class="stage" bind:clientWidth={stageWidth} bind:clientHeight={stageHeight}>
            <Canvas />
            {#if workspace.touch}<SelectionBar width={stageWidth} height={stageHeight} />{/if}
            {#if !workspace.bare}<CanvasBar />{/if}
            <FindBar />
            <Dock side="corner" />
            <Notices />
            <Presenter />
          </div>
        </div>
        <Dock side="bottom" />
      </main>
      <Dock side="right" />
    </div>
    {#if !workspace.bare && layout.statusbar.length > 0}
      <footer class="row" data-region {@attach arrowKeys}><Bar nodes={layout.statusbar} /></footer>
    {/if}
  </div>
{:else}
  <div class="app waiting"></div>
{/if}

{#if overlay === 'command-palette'}<CommandPalette onclose={() => (overlay = undefined)} />{/if}
{#if overlay === 'shortcuts'}<ShortcutTable onclose={() => (overlay = undefined)} />{/if}
<Prompts />
<Menus />
<Tooltip />
<Printer />

<style>
  /* The border keeps everything clear of notches and rounded corners. */
  .app {
    display: flex;
    flex-direction: column;
    height: 100%;
    border: solid var(--surface);
    border-width: var(--safe-top) var(--safe-right) var(--safe-bottom) var(--safe-left);
  }

  footer,
  .waiting {
    flex: none;
    background: var(--surface);
  }

  footer {
    gap: 2px;
    padding: 4px 8px;
    border-top: 1px solid var(--line);
  }

  .middle {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  .ruled {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
    min-height: 0;
  }

  .stage {
    position: relative;
    grid-area: 2 / 2;
  }

  /* Bars in the canvas's corners step aside for a sheet. */
  .middle:has(:global(.sheet.left:not(.rises))) .stage > :global(.canvas-bar) {
    margin-inline-start: var(--sheet-width);
  }

  .middle:has(:global(.sheet.right:not(.rises))) .stage > :global([role='search']) {
    margin-inline-end: var(--sheet-width);
  }
</style>
