<!-- Other shapes for what was just added. It takes no focus, so typing and dragging go on as if it were not there. -->
<script lang="ts">
  import Bar from '../bars/Bar.svelte';
  import { t, view } from '../editor';
  import { besideSheet } from '../panels/sheet.svelte';
  import { place } from '../widgets/place';
  import { windowRect } from './input';

  const bounds = $derived(view('shapePicker')?.bounds);
  const nodes = $derived(view('layout')?.contextMenus.shapes);

  function follow(bar: HTMLElement) {
    if (!bounds || !bar.parentElement) return;
    // A shape's connection arrows stay within reach.
    const clearance = view('labelField')?.field ? 6 : view('workspace')?.touch ? 66 : 34;
    const [x, y, across, down] = bounds;
    const anchor = windowRect(x, y - clearance, across, down + 2 * clearance);
    place(bar, anchor, 'under-centre', besideSheet(bar.parentElement.getBoundingClientRect()));
  }
</script>

{#if bounds && nodes?.length}
  <div class="floating row" role="toolbar" aria-label={t('shape-picker')} {@attach follow}>
    <Bar {nodes} />
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 15;
    gap: 2px;
    width: max-content;
    padding: 4px;
  }
</style>
