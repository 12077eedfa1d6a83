<!-- A small panel under a control, which a press elsewhere or Escape closes. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  import { place } from './place';

  interface Props {
    label: string;
    anchor: HTMLElement;
    onclose: () => void;
    children: Snippet;
  }

  const { label, anchor, onclose, children }: Props = $props();
  let popover: HTMLElement;

  $effect(() => {
    const follow = () => place(popover, anchor.getBoundingClientRect(), 'below');
    follow();
    // A field in it may bring up the on-screen keyboard.
    visualViewport?.addEventListener('resize', follow);
    return () => visualViewport?.removeEventListener('resize', follow);
  });

  function dismiss({ target }: PointerEvent) {
    if (![popover, anchor].some((element) => element.contains(target as Node))) onclose();
  }

  function escape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    onclose();
  }
</script>

<svelte:window onpointerdowncapture={dismiss} onkeydowncapture={escape} />

<div bind:this={popover} class="floating" role="dialog" aria-label={label}>{@render children()}</div>

<style>
  div {
    position: fixed;
    z-index: 45;
    width: max-content;
    padding: 10px;
  }
</style>
