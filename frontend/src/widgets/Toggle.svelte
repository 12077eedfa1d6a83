<!-- A check box with its words. With no value it shows that the selection is mixed. -->
<script lang="ts">
  import { keepFocus } from '../focus';
  import Icon from './Icon.svelte';

  interface Props {
    label: string;
    checked: boolean | null;
    onchange: (checked: boolean) => void;
  }

  const { label, checked, onchange }: Props = $props();
</script>

<button
  type="button"
  class="row"
  role="checkbox"
  aria-checked={checked ?? 'mixed'}
  onmousedown={keepFocus}
  onclick={() => onchange(!checked)}
>
  <span class="box" class:on={checked !== false}>
    {#if checked !== false}<Icon name={checked ? 'check' : 'minus'} />{/if}
  </span>
  <span>{label}</span>
</button>

<style>
  button {
    gap: 8px;
    min-height: var(--control);
    border-radius: var(--radius);
  }

  .box {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--icon);
    height: var(--icon);
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px var(--strong-line);
  }

  .on {
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }

  .box :global(svg) {
    scale: 0.75;
    stroke-width: 3;
  }
</style>
