<script lang="ts">
  import { contextMenu } from '../commands';
  import type { ComponentProps } from '../components';
  import { view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import { toggleMenu } from '../widgets/menu.svelte';

  const { label }: Pick<ComponentProps, 'label'> = $props();
</script>

<Button {label} worded={false} aria-haspopup="menu" onclick={(event) => toggleMenu(event, contextMenu('zoom'))}>
  <span>{view('status')?.zoom ?? 100}%</span>
</Button>

<style>
  span {
    min-width: 48px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
