<script lang="ts">
  import { menuEntries } from '../commands';
  import { listen, t, view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import { currentMenu, openMenu, toggleMenu } from '../widgets/menu.svelte';

  const { collapsed }: { collapsed: boolean } = $props();

  const menus = $derived(view('layout')?.menubar.filter((node) => node.kind === 'menu' && node.items.length > 0) ?? []);
  let bar: HTMLElement;

  function open(index: number, byKeyboard: boolean) {
    const [menu, anchor] = [menus.at(index % menus.length), [...bar.children].at(index % menus.length)];
    if (menu?.kind !== 'menu' || !(anchor instanceof HTMLElement)) return;
    openMenu({ entries: menuEntries(menu.items), anchor, byKeyboard, sideways: (by) => open(index + by, true) });
  }

  function click(event: MouseEvent, index: number) {
    if (currentMenu()?.anchor === event.currentTarget) toggleMenu(event, []);
    else open(index, event.detail === 0);
  }

  function hover(event: PointerEvent, index: number) {
    const anchor = currentMenu()?.anchor;
    const slides = anchor instanceof Element && anchor !== event.currentTarget && bar.contains(anchor);
    if (slides && event.pointerType !== 'touch') open(index, false);
  }

  $effect(() => listen('show', ({ part }) => part === 'menu-bar' && bar.querySelector('button')?.click()));
</script>

<div bind:this={bar} class="row" role="menubar" aria-label={t('menu')}>
  {#if collapsed}
    <Button
      role="menuitem"
      label={t('menu')}
      icon="menu"
      aria-haspopup="menu"
      onclick={(event) => toggleMenu(event, menuEntries(menus))}
    />
  {:else}
    {#each menus as menu, index (index)}
      {#if menu.kind === 'menu'}
        <Button
          role="menuitem"
          label={menu.label}
          aria-haspopup="menu"
          onclick={(event) => click(event, index)}
          onpointerenter={(event) => hover(event, index)}
        />
      {/if}
    {/each}
  {/if}
</div>

<style>
  div {
    flex: none;
    gap: 0;
  }
</style>
