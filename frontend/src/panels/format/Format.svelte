<!-- The look of the selection, or with none, of the page. -->
<script lang="ts">
  import { view } from '../../editor';
  import Arrangement from './Arrangement.svelte';
  import Connector from './Connector.svelte';
  import PageLook from './PageLook.svelte';
  import ShapeLook from './ShapeLook.svelte';
  import TextLook from './TextLook.svelte';

  const { vertices, edges } = $derived(view('format') ?? { vertices: 0, edges: 0 });
</script>

<div class="scroller">
  {#if vertices + edges === 0}
    <PageLook />
  {:else}
    <ShapeLook hasShapes={vertices > 0} />
    {#if edges > 0}<Connector />{/if}
    <TextLook hasShapes={vertices > 0} />
    <Arrangement hasShapes={vertices > 0} />
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 280px), 1fr));
    align-content: start;
  }
</style>
