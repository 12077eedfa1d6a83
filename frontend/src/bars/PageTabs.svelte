<!-- A click shows a page, another opens its menu, a double click renames it, and a drag moves it. -->
<script lang="ts">
  import { menuEntries } from '../commands';
  import type { ComponentProps } from '../components';
  import { run, view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { reorder } from '../widgets/drag';
  import Icon from '../widgets/Icon.svelte';
  import { closeMenu, openMenu, toggleMenu } from '../widgets/menu.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import Tab from './Tab.svelte';

  const { label }: Pick<ComponentProps, 'label'> = $props();
  const pages = $derived(view('pages') ?? { names: [], active: 0 });
  let renaming = $state<number>();

  const show = (index: number) => run('show-page', index);
  const pageMenu = () => menuEntries(view('layout')?.contextMenus.page ?? []);

  function listPages(event: MouseEvent) {
    const entry = (label: string, index: number) => ({
      label,
      checked: index === pages.active,
      run: () => show(index),
    });
    toggleMenu(event, pages.names.map(entry));
  }

  function click(event: MouseEvent, index: number) {
    if (index !== pages.active) show(index);
    else if (event.detail < 2) toggleMenu(event, pageMenu());
  }

  function rename(index: number) {
    closeMenu();
    renaming = index;
  }

  function renamed(index: number, name?: string) {
    renaming = undefined;
    if (name) run('rename-page', `${index}:${name}`);
  }
</script>

{#if pages.names.length > 3}<Button {label} icon="files" aria-haspopup="menu" onclick={listPages} />{/if}
<div class="strip" role="tablist" aria-label={label} onwheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}>
  {#each pages.names as name, index (index)}
    {#if index === renaming}
      <span class="row"><NameInput value={name} ondone={(typed) => renamed(index, typed)} /></span>
    {:else}
      <Tab
        {name}
        chosen={index === pages.active}
        data-index={index}
        onclick={(event) => click(event, index)}
        ondblclick={() => rename(index)}
        onpointerdown={(event) => reorder(event, (to) => run('move-page', `${index}:${to}`))}
        oncontextmenu={({ currentTarget }) => {
          show(index);
          openMenu({ entries: pageMenu(), anchor: currentTarget });
        }}
      >
        {#if index === pages.active}<Icon name="chevron-up" />{/if}
      </Tab>
    {/if}
  {/each}
</div>
<CommandButton id="add-page" icon="plus" />

<style>
  div {
    --icon: 13px;
  }

  span {
    flex: 0 0 140px;
  }
</style>
