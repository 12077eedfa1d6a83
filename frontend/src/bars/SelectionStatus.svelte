<script lang="ts">
  import { view } from '../editor';
</script>

<span class="muted clipped">{view('status')?.selection}</span>

<style>
  span {
    padding-inline: 8px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
</style>
