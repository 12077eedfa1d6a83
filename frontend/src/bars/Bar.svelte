<!-- The commands, menus and components that the UI description lists for a bar. -->
<script lang="ts">
  import { menuEntries } from '../commands';
  import { components } from '../components';
  import type { UiNode } from '../protocol';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { toggleMenu } from '../widgets/menu.svelte';

  const {
    nodes = [],
    hideDisabled = false,
    worded,
  }: { nodes?: UiNode[]; hideDisabled?: boolean; worded?: boolean } = $props();
</script>

{#each nodes as node, index (index)}
  {#if node.kind === 'separator'}
    <hr />
  {:else if node.kind === 'command'}
    <CommandButton id={node.id} {hideDisabled} {worded} />
  {:else if node.kind === 'menu'}
    {@const entries = menuEntries(node.items, hideDisabled)}
    <Button
      label={node.label}
      icon={node.icon}
      aria-haspopup="menu"
      disabled={entries.every((entry) => entry === 'separator' || entry.disabled)}
      onclick={(event) => toggleMenu(event, entries)}
    />
  {:else}
    {@const Component = components[node.key]}
    {#if Component}<Component label={node.label} icon={node.icon} />{/if}
  {/if}
{/each}

<style>
  hr {
    flex: none;
    height: 18px;
    margin: 0 5px;
    border: 0;
    border-inline-start: 1px solid var(--line);
  }
</style>
