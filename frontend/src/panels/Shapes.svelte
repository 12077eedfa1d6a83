<!-- The shape palette. A click adds an entry, and a drag carries it onto the canvas. -->
<script lang="ts">
  import { forwardPointer } from '../canvas/input';
  import { command, contextMenu } from '../commands';
  import { listen, request, run, t, view } from '../editor';
  import { arrowKeys, focusCanvas, keepFocus } from '../focus';
  import type { SectionView } from '../protocol';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { follow } from '../widgets/drag';
  import Icon from '../widgets/Icon.svelte';
  import { openMenu, toggleMenu } from '../widgets/menu.svelte';
  import { pointOf } from '../widgets/place';
  import SearchInput from '../widgets/SearchInput.svelte';
  import { previews, wantsPreview } from './previews';

  const palette = $derived(view('palette'));
  let query = $state('');
  /** With no Shift key, a button says that the next entry replaces the selected shapes. */
  let replacing = $state(false);
  const canReplace = $derived(view('workspace')?.touch && !command('change-shape-rectangle')?.disabled);
  let searchRow: HTMLElement;
  let list: HTMLElement;

  $effect(() => {
    request({ type: 'searchShapes', query });
    list.scrollTop = 0;
  });
  $effect(() => listen('show', ({ part }) => part === 'shape-search' && searchRow.querySelector('input')?.select()));

  function insert(event: MouseEvent, id: number) {
    run(event.shiftKey || (replacing && canReplace) ? 'replace-shape' : 'insert-shape', id);
    replacing = false;
    focusCanvas();
  }

  function carry(press: PointerEvent, id: number) {
    const panel = list.closest('aside');
    let last: PointerEvent | undefined;
    follow(press, {
      move: (event) => {
        if (!last) run('carry-shape', id);
        forwardPointer('move', (last = event));
      },
      drop: (event) => {
        if (panel?.contains(document.elementFromPoint(event.clientX, event.clientY))) return;
        forwardPointer('up', event);
        last = undefined;
      },
      end: () => {
        if (last) forwardPointer('cancel', last);
        focusCanvas();
      },
    });
  }

  function searchKey(event: KeyboardEvent) {
    const first = list.querySelector<HTMLElement>('[data-shape]');
    if (event.key === 'Escape') query = '';
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    if (event.key === 'Enter') first?.click();
    else first?.focus();
  }

  const removal = (id: number, label: string) => ({ label, run: () => run('remove-from-library', id) });

  function libraryMenu(event: MouseEvent, { key, entries }: SectionView) {
    const add = command('add-to-library');
    toggleMenu(event, [
      ...(add ? [{ ...add, run: () => run(add.id, key) }] : []),
      {
        label: t('remove'),
        icon: 'trash-2',
        disabled: !entries[0],
        items: entries.map(({ id, title }) => removal(id, title)),
      },
      { label: t('close'), icon: 'x', run: () => run('close-library', key) },
    ]);
  }
</script>

<div bind:this={searchRow} class="search row">
  <SearchInput label={t('search-shapes')} bind:value={query} onkeydown={searchKey}>
    {#if query}<span class="clear"><Button label={t('clear')} icon="x" onclick={() => (query = '')} /></span>{/if}
  </SearchInput>
  {#if canReplace}
    <Button label={t('replace')} icon="replace" worded pressed={replacing} onclick={() => (replacing = !replacing)} />
  {/if}
</div>
<div bind:this={list} class="scroller" {@attach arrowKeys}>
  {#each palette?.sections ?? [] as section (section.key)}
    {@const { key, title, open, editable, entries } = section}
    {#if key}
      <h3 class="row">
        <button
          class="row grow"
          aria-expanded={open}
          onmousedown={keepFocus}
          onclick={() => run('unfold-palette', key)}
        >
          <span class="arrow row muted"><Icon name={open ? 'chevron-down' : 'chevron-right'} /></span>
          <span class="clipped">{title}</span>
        </button>
        {#if editable}
          <Button
            label={t('more')}
            icon="ellipsis"
            aria-haspopup="menu"
            onclick={(event) => libraryMenu(event, section)}
          />
        {/if}
      </h3>
    {/if}
    {#if entries.length > 0}
      <div class="entries" role="group" aria-label={title}>
        {#each entries as { id, title }, index (id)}
          <button
            class="quiet"
            aria-label={title}
            tabindex={index === 0 ? 0 : -1}
            data-tip={title}
            data-shape={id}
            onmousedown={keepFocus}
            onclick={(event) => insert(event, id)}
            onpointerdown={(event) => carry(event, id)}
            oncontextmenu={(event) =>
              editable && openMenu({ entries: [removal(id, t('remove'))], anchor: pointOf(event) })}
            {@attach wantsPreview}
          >
            {#if previews.has(id)}<img src={previews.get(id)} alt="" />{/if}
          </button>
        {/each}
      </div>
    {:else if open}
      <p class="empty">{t(editable ? 'library-empty' : palette?.searching ? 'loading' : 'no-results')}</p>
    {/if}
  {/each}
  <footer class="row">
    <CommandButton id="more-shapes" worded />
    <span class="grow"></span>
    <Button
      label={t('libraries')}
      icon="library"
      aria-haspopup="menu"
      onclick={(event) => toggleMenu(event, contextMenu('libraries'))}
    />
  </footer>
</div>

<style>
  .search {
    padding: 0 10px 6px;
  }

  .clear {
    display: flex;
    margin-inline-end: -8px;
  }

  h3 {
    padding-inline: 8px 6px;
    font-weight: 500;
  }

  h3 > button {
    height: max(30px, var(--control));
  }

  .arrow {
    --icon: 14px;
  }

  .entries {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(calc(var(--control) + 12px), 1fr));
    padding: 0 8px 8px;
  }

  /* A finger scrolls along one axis, and carries a shape out along the other. */
  .entries button {
    height: calc(var(--control) + 12px);
    touch-action: pan-y;
  }

  img {
    width: calc(var(--control) + 4px);
    pointer-events: none;
  }

  .empty {
    padding: 4px 16px 12px;
    font-size: 12px;
  }

  .scroller {
    display: flex;
    flex-direction: column;
    scroll-padding-bottom: calc(var(--control) + 10px);
  }

  /* A sheet is short, and has no room for a footer that stays. */
  :global(aside:not(.sheet)) footer {
    position: sticky;
    bottom: 0;
    background: var(--surface);
  }

  footer {
    margin-top: auto;
    padding: 4px 6px;
    border-top: 1px solid var(--line);
  }
</style>
