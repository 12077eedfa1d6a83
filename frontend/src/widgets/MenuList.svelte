<!-- One level of a menu, with the level that is open under it. -->
<script lang="ts">
  import { blockStep, inlineStep } from '../focus';
  import { keyOf } from '../keys';
  import Icon from './Icon.svelte';
  import { closeMenu, type Menu, type MenuItem } from './menu.svelte';
  import MenuList from './MenuList.svelte';
  import { placeMenu } from './place';

  const { entries, anchor, side = 'below', byKeyboard, sideways, back }: Menu & { back?: () => void } = $props();

  // Long enough to cross a neighbouring item on the way into a submenu.
  const HOVER_DELAY = 140;

  let list: HTMLElement;
  let child = $state.raw<Menu>();
  let timer: number | undefined;

  const hasIcons = $derived(entries.some((entry) => entry !== 'separator' && entry.icon));
  const hasChecks = $derived(entries.some((entry) => entry !== 'separator' && entry.checked !== undefined));
  const buttons = () => [...list.querySelectorAll<HTMLElement>('button:enabled')];

  $effect(() => {
    placeMenu(list, anchor instanceof DOMRect ? anchor : anchor.getBoundingClientRect(), side);
    const isChoice = !back && entries.every((entry) => entry !== 'separator' && entry.checked !== undefined);
    const chosen = isChoice ? buttons().find((button) => button.ariaChecked === 'true') : undefined;
    if (chosen || byKeyboard) (chosen ?? buttons()[0])?.focus();
    else if (!back) list.focus();
    return () => clearTimeout(timer);
  });

  function unfold(item: MenuItem, anchor: HTMLElement, byKeyboard = false) {
    clearTimeout(timer);
    if (child?.anchor !== anchor || byKeyboard) child = item.items && { entries: item.items, anchor, byKeyboard };
  }

  function hover(item: MenuItem, { currentTarget, pointerType }: PointerEvent & { currentTarget: HTMLElement }) {
    if (pointerType === 'touch' || item.disabled || document.activeElement === currentTarget) return;
    currentTarget.focus({ preventScroll: true });
    clearTimeout(timer);
    timer = window.setTimeout(() => unfold(item, currentTarget), HOVER_DELAY);
  }

  function choose(item: MenuItem, event: MouseEvent & { currentTarget: HTMLElement }) {
    if (item.items) return unfold(item, event.currentTarget, event.detail === 0);
    closeMenu();
    item.run?.();
  }

  function fold() {
    if (child?.anchor instanceof HTMLElement) child.anchor.focus();
    child = undefined;
  }

  function onkeydown(event: KeyboardEvent) {
    // A shortcut works as the menu shows it.
    if ((event.ctrlKey || event.metaKey) && event.key.length === 1) return closeMenu();
    event.stopPropagation();
    if (event.key === 'Enter' || event.key === ' ') return;
    event.preventDefault();
    const items = buttons();
    const index = items.indexOf(event.target as HTMLElement);
    const startsWithKey = (item: HTMLElement) => item.textContent.trim().toLowerCase()[0] === event.key.toLowerCase();
    if (blockStep(event)) items.at(Math.max(index + blockStep(event), -1) % items.length)?.focus();
    else if (event.key === 'Home' || event.key === 'End') items.at(event.key === 'Home' ? 0 : -1)?.focus();
    else if (event.key === 'Escape') (back ?? closeMenu)();
    else if (keyOf(event) === 'Tab' || event.key === 'F10') closeMenu();
    else if (inlineStep(event) > 0 && items[index]?.ariaHasPopup) items[index].click();
    else if (inlineStep(event) < 0 && back) back();
    else if (inlineStep(event)) sideways?.(inlineStep(event));
    else [...items.slice(index + 1), ...items].find(startsWithKey)?.focus();
  }
</script>

<div bind:this={list} class="floating" role="menu" tabindex="-1" {onkeydown} onpointerleave={() => clearTimeout(timer)}>
  {#each entries as item, index (index)}
    {#if item === 'separator'}
      <hr />
    {:else}
      <button
        role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={item.checked}
        aria-haspopup={item.items && 'menu'}
        aria-expanded={item.items && child?.entries === item.items}
        data-command={item.id}
        disabled={item.disabled}
        onpointermove={(event) => hover(item, event)}
        onclick={(event) => choose(item, event)}
      >
        {#if hasIcons || hasChecks}
          <span class="mark" class:checked={item.checked}>
            {#if item.checked}<Icon name="check" />{:else if item.icon}<Icon name={item.icon} />{/if}
          </span>
        {/if}
        <span class="grow clipped">{item.label}</span>
        {#if item.shortcut}<kbd dir="ltr">{item.shortcut}</kbd>{/if}
        {#if item.items}<span class="mark"><Icon name="chevron-right" /></span>{/if}
      </button>
    {/if}
  {/each}
</div>
{#if child}
  {#key child}<MenuList {...child} side="beside" {sideways} back={fold} />{/key}
{/if}

<style>
  div {
    position: fixed;
    z-index: 50;
    width: max-content;
    min-width: 170px;
    max-width: min(440px, 90vw);
    padding: 5px;
    overflow-y: auto;
  }

  button {
    display: flex;
    align-items: center;
    gap: 9px;
    width: 100%;
    min-height: var(--control);
    padding-inline: 8px;
    border-radius: var(--radius);
  }

  button:focus,
  button[aria-expanded='true'] {
    outline: none;
    background: var(--hover);
  }

  .mark {
    display: flex;
    flex: none;
    width: var(--icon);
    color: var(--muted);
  }

  .checked {
    color: var(--accent-text);
  }

  kbd {
    padding-inline: 12px 2px;
    color: var(--muted);
    font: inherit;
    font-size: 12px;
  }

  :global(.touch) .clipped {
    padding-block: 2px;
    line-height: 1.25;
    white-space: normal;
  }

  :global(.touch) kbd {
    display: none;
  }

  hr {
    margin: 5px -5px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
