<script lang="ts">
  import { view } from '../editor';
</script>

{#if !view('workspace')?.touch}<span class="muted clipped">{view('status')?.selection}</span>{/if}

<style>
  span {
    padding-inline: 8px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
</style>
