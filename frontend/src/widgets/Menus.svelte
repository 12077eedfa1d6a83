<!-- Draws the open menu, and closes it on a press elsewhere. -->
<script lang="ts">
  import { closeMenu, currentMenu } from './menu.svelte';
  import MenuList from './MenuList.svelte';

  const menu = $derived(currentMenu());

  function dismiss(event: PointerEvent) {
    const target = event.target as Element;
    if (!menu || target.closest('[role=menu]')) return;
    if (menu.anchor instanceof Element && menu.anchor.contains(target)) return;
    closeMenu();
    // The press that closes a menu must not also move or deselect a shape.
    if (event.button === 0) event.stopPropagation();
  }

  /** On Android a menu that takes the focus sends the keyboard away, which changes the window's height. */
  let width = innerWidth;
  function onresize() {
    if (menu && innerWidth !== width) closeMenu();
    width = innerWidth;
  }

  $effect(() => {
    const anchor = menu?.anchor;
    if (!(anchor instanceof Element)) return;
    anchor.ariaExpanded = 'true';
    return () => (anchor.ariaExpanded = 'false');
  });
</script>

<svelte:window onpointerdowncapture={dismiss} {onresize} />

{#if menu}
  {#key menu}<MenuList {...menu} />{/key}
{/if}
