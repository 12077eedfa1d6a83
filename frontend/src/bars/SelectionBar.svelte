<!-- For fingers: what can be done with the selection, floating clear of it and of its handles. -->
<script lang="ts">
  import { windowRect } from '../canvas/input';
  import { t, view } from '../editor';
  import { besideSheet } from '../panels/sheet.svelte';
  import { currentMenu } from '../widgets/menu.svelte';
  import { place } from '../widgets/place';
  import Bar from './Bar.svelte';

  /** The connection arrows lie 44 pixels out, and take a finger from 22 more. */
  const CLEARANCE = 64;

  const { width, height }: { width: number; height: number } = $props();
  const bounds = $derived(view('selectionBox')?.bounds);
  const inView = $derived(
    bounds && bounds[0] < width && bounds[1] < height && bounds[0] + bounds[2] > 0 && bounds[1] + bounds[3] > 0,
  );
  const givesWay = $derived(
    view('labelField')?.field || view('shapePicker')?.bounds || currentMenu()?.anchor instanceof DOMRect,
  );

  function follow(bar: HTMLElement) {
    if (!bounds) return;
    // Its buttons come and go with the commands' states.
    void view('states');
    const [x, y, across, down] = bounds;
    const anchor = windowRect(x, y - CLEARANCE, across, down + 2 * CLEARANCE);
    place(bar, anchor, 'over-centre', besideSheet(windowRect(0, 0, width, height)));
  }
</script>

{#if inView && !givesWay}
  <div class="floating row" role="toolbar" aria-label={t('selection')} data-region {@attach follow}>
    <Bar nodes={view('layout')?.selectionbar} hideDisabled />
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 9;
    gap: 2px;
    width: max-content;
    padding: 4px;
  }

  div:has(:global([role='dialog'])) {
    z-index: 14;
  }
</style>
