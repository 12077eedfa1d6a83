<!-- A quiet button: its icon with a tooltip, or else its words. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  import { keepFocus } from '../focus';
  import Icon from './Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: string | null;
    shortcut?: string;
    pressed?: boolean | 'mixed';
    worded?: boolean;
  }

  const { label, icon, shortcut, pressed, worded = !icon, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={['quiet', { worded }]}
  aria-label={label}
  aria-pressed={pressed}
  data-tip={worded ? undefined : label}
  data-shortcut={shortcut}
  onmousedown={keepFocus}
  {...rest}
>
  {#if icon}<Icon name={icon} />{/if}
  {#if worded}{label}{/if}
  {@render children?.()}
</button>
