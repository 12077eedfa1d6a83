<!-- The page's cells as a tree. Only the rows in view exist. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import type { ComponentProps } from '../components';
  import { request, run, view } from '../editor';
  import { blockStep, inlineStep } from '../focus';
  import type { OutlineRow } from '../protocol';
  import Icon from '../widgets/Icon.svelte';

  const { label }: Pick<ComponentProps, 'label'> = $props();

  const SPARE_ROWS = 20;

  const outline = $derived(view('outline') ?? { first: 0, rows: [], total: 0, selected: null });
  const rowHeight = $derived(view('workspace')?.touch ? 44 : 26);
  const selected = $derived(outline.selected);
  let tree: HTMLElement;
  let scrolled = $state(0);
  let height = $state(0);
  /** The row that the keyboard is on. */
  let active = $state(0);

  const first = $derived(Math.max(0, Math.floor(scrolled / rowHeight) - SPARE_ROWS));
  const rowAt = (index: number) => outline.rows[index - outline.first];

  $effect(() => request({ type: 'outlineWindow', first, count: Math.ceil(height / rowHeight) + 2 * SPARE_ROWS }));
  $effect(() => {
    if (selected !== null) untrack(() => goTo(selected));
  });

  function goTo(index: number) {
    active = Math.max(0, Math.min(index, outline.total - 1));
    const top = active * rowHeight;
    tree.scrollTop = Math.min(top, Math.max(tree.scrollTop, top + rowHeight - tree.clientHeight));
  }

  function choose(event: MouseEvent | KeyboardEvent, row?: OutlineRow) {
    if (row) run(event.shiftKey || event.ctrlKey || event.metaKey ? 'toggle-selected' : 'reveal', row.id);
  }

  function onclick(event: MouseEvent) {
    active = Math.floor((event.clientY - tree.getBoundingClientRect().top + tree.scrollTop) / rowHeight);
    const row = rowAt(active);
    const folds = row?.depth === 0 || (event.target as Element).closest('.arrow');
    if (row && row.expanded !== null && folds) run('expand-in-outline', row.id);
    else choose(event, row);
  }

  function onkeydown(event: KeyboardEvent) {
    const row = rowAt(active);
    if (blockStep(event)) {
      goTo(active + blockStep(event));
      choose(event, rowAt(active));
    } else if (inlineStep(event)) {
      if (row?.expanded === inlineStep(event) < 0) run('expand-in-outline', row.id);
    } else if (event.key === 'Enter' || event.key === ' ') choose(event, row);
    else return;
    event.preventDefault();
  }
</script>

<div
  bind:this={tree}
  bind:clientHeight={height}
  class="scroller"
  role="tree"
  tabindex="0"
  aria-label={label}
  aria-multiselectable="true"
  aria-activedescendant="outline-{active}"
  onscroll={() => (scrolled = tree.scrollTop)}
  {onclick}
  {onkeydown}
>
  <div
    role="presentation"
    style:height="{outline.total * rowHeight}px"
    style:padding-top="{outline.first * rowHeight}px"
  >
    {#each outline.rows as row, offset (row.id)}
      <div
        id="outline-{outline.first + offset}"
        class="row"
        class:muted={!row.shown}
        class:active={outline.first + offset === active}
        role="treeitem"
        aria-level={row.depth + 1}
        aria-selected={row.selected}
        aria-expanded={row.expanded}
        style:height="{rowHeight}px"
        style:padding-inline-start="{Math.min(row.depth, 8) * 12}px"
      >
        <span class="arrow muted" style:width="{rowHeight < 44 ? 20 : rowHeight}px">
          {#if row.expanded !== null}<Icon name={row.expanded ? 'chevron-down' : 'chevron-right'} />{/if}
        </span>
        <span class="kind muted"><Icon name={row.icon} /></span>
        <bdi class="clipped">{row.label}</bdi>
      </div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    --icon: 14px;
    padding-inline: 6px;
    outline: none;
  }

  .row {
    gap: 0;
    border-radius: var(--radius);
  }

  .row[aria-selected='true'] {
    background: var(--accent-soft);
  }

  .scroller:focus-visible .active {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }

  span {
    display: grid;
    flex: none;
    place-content: center;
    height: 100%;
  }

  .kind {
    margin-inline-end: 7px;
  }
</style>
