<!-- Commands that matter for a while, such as leaving a group. It is gone while none of them can run. -->
<script lang="ts">
  import { view } from '../editor';
  import Bar from './Bar.svelte';
</script>

<div class="floating row canvas-bar" data-region><Bar nodes={view('layout')?.canvasbar} hideDisabled worded /></div>

<style>
  div {
    position: absolute;
    inset-inline-start: 12px;
    top: 12px;
    padding: 3px;
  }

  div:not(:has(:global(button))) {
    display: none;
  }
</style>
