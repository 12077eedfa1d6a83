<!-- For fingers: what can be done with the selection, floating clear of it and of its handles. -->
<script lang="ts">
  import { windowRect } from '../canvas/input';
  import { t, view } from '../editor';
  import { place } from '../widgets/place';
  import Bar from './Bar.svelte';

  const CLEARANCE = 56;

  const { width, height }: { width: number; height: number } = $props();
  const bounds = $derived(view('selectionBox')?.bounds);

  function follow(bar: HTMLElement) {
    if (!bounds) return;
    // Its buttons come and go with the commands' states.
    void view('states');
    const [x, y, across, down] = bounds;
    const anchor = windowRect(x, y - CLEARANCE, across, down + 2 * CLEARANCE);
    place(bar, anchor, 'over-centre', windowRect(0, 0, width, height));
  }
</script>

{#if bounds && !view('labelField')?.field}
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
