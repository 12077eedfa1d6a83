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

  $effect(() => {
    const anchor = menu?.anchor;
    if (!(anchor instanceof Element)) return;
    anchor.ariaExpanded = 'true';
    return () => (anchor.ariaExpanded = 'false');
  });
</script>

<svelte:window onpointerdowncapture={dismiss} onresize={() => menu && closeMenu()} />

{#if menu}
  {#key menu}<MenuList {...menu} />{/key}
{/if}
