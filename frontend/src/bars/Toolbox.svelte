<script lang="ts">
  import type { ComponentProps } from '../components';
  import { view } from '../editor';
  import Bar from './Bar.svelte';

  const { label }: Pick<ComponentProps, 'label'> = $props();
</script>

<div class="row" role="group" aria-label={label}><Bar nodes={view('layout')?.toolbox} /></div>

<style>
  div {
    flex: none;
    gap: inherit;
  }
</style>
