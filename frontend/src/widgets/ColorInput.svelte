<!-- A colour as `#rrggbb` or `none`. With no value it says that the selection is mixed. -->
<script lang="ts">
  import { t } from '../editor';
  import { arrowKeys, borrowFocus, keepFocus } from '../focus';
  import Button from './Button.svelte';
  import { parseHex, SWATCHES } from './colors';
  import Icon from './Icon.svelte';
  import Popover from './Popover.svelte';

  interface Props {
    label: string;
    value: string | null | undefined;
    onchange: (value: string) => void;
    /** Shows this icon over the colour, in place of a framed swatch with its code. */
    icon?: string;
    optional?: boolean;
    disabled?: boolean;
  }

  const { label, value, onchange, icon, optional = true, disabled }: Props = $props();
  const color = $derived(parseHex(value ?? ''));
  const words = $derived(value == null ? t('mixed') : (color?.slice(1).toUpperCase() ?? t('none')));
  let anchor = $state<HTMLElement>();
  let restoreFocus: (() => void) | undefined;

  function toggle(event: MouseEvent & { currentTarget: HTMLElement }) {
    if (anchor) return close();
    restoreFocus = borrowFocus();
    anchor = event.currentTarget;
  }

  function close() {
    anchor = undefined;
    restoreFocus?.();
  }

  function choose(chosen: string | undefined) {
    if (!chosen) return;
    close();
    onchange(chosen);
  }

  function enter(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    choose(parseHex(event.currentTarget.value));
  }
</script>

<button
  type="button"
  class={icon ? 'quiet stacked' : 'input grow'}
  aria-haspopup="dialog"
  aria-expanded={!!anchor}
  aria-label="{label}: {words}"
  data-tip={label}
  {disabled}
  onmousedown={keepFocus}
  onclick={toggle}
>
  {#if icon}<Icon name={icon} />{/if}
  <span class="chip" class:none={value != null && !color} style:background-color={color}></span>
  {#if !icon}<span class="clipped" class:muted={!color}>{words}</span>{/if}
</button>

{#if anchor}
  <Popover {label} {anchor} onclose={close}>
    <div class="swatches" {@attach arrowKeys}>
      {#each SWATCHES as swatch (swatch)}
        <button
          type="button"
          class="chip"
          aria-label={swatch}
          aria-pressed={swatch === color}
          style:background-color={swatch}
          onmousedown={keepFocus}
          onclick={() => choose(swatch)}
        ></button>
      {/each}
    </div>
    <div class="row">
      <label class="input grow" dir="ltr">
        <span class="muted">#</span>
        <input aria-label={t('color-code')} maxlength="7" value={color ? words : ''} onkeydown={enter} />
      </label>
      <label class="quiet custom" data-tip={t('color-custom')}>
        <Icon name="pipette" />
        <input
          type="color"
          aria-label={t('color-custom')}
          value={color ?? '#000000'}
          onchange={(event) => choose(event.currentTarget.value)}
        />
      </label>
      {#if optional}<Button label={t('none')} icon="ban" worded onclick={() => choose('none')} />{/if}
    </div>
  </Popover>
{/if}

<style>
  .chip {
    flex: none;
    width: var(--icon);
    height: var(--icon);
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px #80808059;
  }

  .none {
    background: linear-gradient(135deg, transparent 46%, var(--danger) 46% 54%, transparent 54%);
  }

  .stacked {
    flex-direction: column;
    gap: 1px;
  }

  .stacked .chip {
    height: 4px;
  }

  .swatches {
    display: grid;
    grid-template-columns: repeat(8, auto);
    gap: 4px;
    margin-bottom: 10px;
  }

  .swatches .chip {
    width: 24px;
    height: 24px;
  }

  :global(.touch) .swatches .chip {
    width: var(--control);
    height: var(--control);
  }

  .swatches .chip:is(:hover, [aria-pressed='true']) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  .custom {
    position: relative;
  }

  .custom:focus-within {
    outline: 2px solid var(--accent);
  }

  .custom input {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
</style>
