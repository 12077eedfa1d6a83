<!-- A tab that scrolls itself into view when it becomes the chosen one. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  import { keepFocus } from '../focus';

  const { name, chosen, children, ...rest }: HTMLButtonAttributes & { name: string; chosen: boolean } = $props();
</script>

<button
  class="quiet worded"
  role="tab"
  aria-selected={chosen}
  onmousedown={keepFocus}
  {@attach (tab) => {
    if (chosen) tab.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }}
  {...rest}
>
  <bdi class="clipped">{name}</bdi>
  {@render children?.()}
</button>

<style>
  button {
    max-width: min(220px, 24vw);
    scroll-margin-inline: calc(var(--control) * 2);
    color: var(--muted);
  }

  /* A short strip has room for just the tab and the button that closes it. */
  @media (max-width: 799px) {
    button {
      scroll-margin-inline: 0 var(--control);
    }
  }

  button[aria-selected='true'] {
    background: var(--hover);
    color: var(--text);
    font-weight: 500;
  }
</style>
