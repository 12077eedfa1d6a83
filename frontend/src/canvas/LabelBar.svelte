<!-- Formats the text that is selected in the label field. -->
<script lang="ts">
  import { t } from '../editor';
  import { arrowKeys, autofocus } from '../focus';
  import type { LabelField } from '../protocol';
  import Button from '../widgets/Button.svelte';
  import ColorInput from '../widgets/ColorInput.svelte';
  import { toggleMenu } from '../widgets/menu.svelte';
  import { place } from '../widgets/place';
  import { windowRect } from './input';

  interface Props {
    field: LabelField;
    input: HTMLElement;
    applyFormat: (command: string, value?: string) => void;
    finish: (commit: boolean) => void;
  }

  const { field, input, applyFormat, finish }: Props = $props();

  const SWITCHES = [
    ['bold', 'bold', 'bold'],
    ['italic', 'italic', 'italic'],
    ['underline', 'underline', 'underline'],
    ['insertUnorderedList', 'bulleted-list', 'list'],
    ['insertOrderedList', 'numbered-list', 'list-ordered'],
  ] as const;
  const SIZES = [8, 10, 11, 12, 14, 16, 18, 24, 32, 48];
  const GAP = 10;

  let bar: HTMLElement;
  let range: Range | undefined;
  let look = $state.raw({ on: [] as string[], size: 0, color: '', link: '' });
  let linking = $state(false);
  let linkInput = $state<HTMLInputElement>();

  function read() {
    const selection = getSelection();
    const node = selection?.focusNode;
    const element = node instanceof Element ? node : node?.parentElement;
    if (element && selection?.rangeCount && input.contains(element)) {
      range = selection.getRangeAt(0).cloneRange();
      const { fontSize, color } = getComputedStyle(element);
      const channels = color.match(/\d+/g)?.slice(0, 3) ?? [];
      look = {
        on: SWITCHES.map(([command]) => command).filter((command) => document.queryCommandState(command)),
        size: Math.round(parseFloat(fontSize)),
        color: `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`,
        link: element.closest('a')?.getAttribute('href') ?? '',
      };
    }
    follow();
  }

  /** Stays above the shape, and above text that has outgrown it. */
  function follow() {
    const half = (field.size[1] * field.zoom) / 2;
    const centre = windowRect(...field.center);
    const text = input.getBoundingClientRect();
    const top = Math.min(text.top, centre.y - half) - GAP;
    const bottom = Math.max(text.bottom, centre.y + half) + GAP;
    place(bar, new DOMRect(centre.x, top, 0, bottom - top), 'over-centre');
  }

  /** A menu or an input takes the text selection away with the focus, so it is put back first. */
  function apply(command: string, value?: string) {
    const selection = getSelection();
    const lost = !input.contains(selection?.focusNode ?? null) && range;
    input.focus({ preventScroll: true });
    if (lost) selection?.setBaseAndExtent(lost.startContainer, lost.startOffset, lost.endContainer, lost.endOffset);
    if (selection?.isCollapsed && value !== undefined) {
      selection.selectAllChildren((/link/i.test(command) && selection.focusNode?.parentElement?.closest('a')) || input);
    }
    applyFormat(command, value);
    read();
  }

  function chooseSize(event: MouseEvent) {
    const entry = (size: number) => ({
      label: `${size}`,
      checked: size === look.size,
      run: () => apply('fontSize', `${size}`),
    });
    toggleMenu(event, SIZES.map(entry));
  }

  function enterLink(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    setLink(event.key === 'Enter' ? event.currentTarget.value.trim() : look.link);
  }

  function setLink(address: string) {
    if (address === look.link) input.focus();
    else if (address) apply('createLink', /^[a-z]+:/i.test(address) ? address : `https://${address}`);
    else apply('unlink', '');
  }

  function done() {
    if (linkInput) setLink(linkInput.value.trim());
    finish(true);
  }

  $effect(() => {
    // The bar grows with the input for a link.
    void linking;
    read();
  });
</script>

<svelte:document onselectionchange={read} />

<div bind:this={bar} class="floating row" role="toolbar" aria-label={t('text')} data-region {@attach arrowKeys}>
  {#each SWITCHES as [command, label, icon] (command)}
    <Button label={t(label)} {icon} pressed={look.on.includes(command)} onclick={() => apply(command)} />
  {/each}
  <Button label={t('font-size')} worded={false} aria-haspopup="menu" onclick={chooseSize}>
    {look.size || field.fontSize}
  </Button>
  <ColorInput
    label={t('text-color')}
    icon="baseline"
    optional={false}
    value={look.color}
    onchange={(color) => apply('foreColor', color)}
  />
  <Button label={t('link')} icon="link" pressed={!!look.link} onclick={() => (linking = !linking)} />
  {#if linking}
    <input
      bind:this={linkInput}
      inputmode="url"
      autocapitalize="off"
      class="input"
      dir="ltr"
      aria-label={t('link')}
      placeholder="https://"
      value={look.link}
      onkeydown={enterLink}
      onblur={() => (linking = false)}
      {@attach autofocus}
    />
  {/if}
  <Button label={t('clear-formatting')} icon="remove-formatting" onclick={() => apply('removeFormat')} />
  <Button label={t('done')} icon="check" onclick={done} />
</div>

<style>
  div {
    position: fixed;
    z-index: 14;
    flex-wrap: wrap;
    gap: 1px;
    width: max-content;
    max-width: calc(100% - 12px);
    padding: 4px;
  }
</style>
