<script lang="ts">
  import { command } from '../commands';
  import Button from './Button.svelte';

  interface Props {
    id: string;
    /** In place of the command's own. */
    icon?: string;
    worded?: boolean;
    hideDisabled?: boolean;
  }

  const { id, icon, worded, hideDisabled }: Props = $props();
  const found = $derived(command(id));
</script>

{#if found && !(hideDisabled && found.disabled)}
  {@const { label, shortcut, disabled, checked, run } = found}
  <Button
    {label}
    icon={icon ?? found.icon}
    {shortcut}
    {disabled}
    {worded}
    pressed={checked}
    onclick={run}
    data-command={id}
  />
{/if}
