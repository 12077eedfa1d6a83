<!-- One of some values. With no value it says that the selection is mixed. -->
<script lang="ts" module>
  export interface Option {
    value: string;
    label: string;
    icon?: string;
  }
</script>

<script lang="ts">
  import { t } from '../editor';
  import { keepFocus } from '../focus';
  import Icon from './Icon.svelte';
  import { toggleMenu } from './menu.svelte';

  interface Props {
    label: string;
    value: string | null | undefined;
    options: Option[];
    onchange: (value: string) => void;
    /** Shows the chosen option's icon without its words. */
    compact?: boolean;
  }

  const { label, value, options, onchange, compact }: Props = $props();
  const chosen = $derived(options.find((option) => option.value === value));
  const words = $derived(chosen?.label ?? value ?? t('mixed'));

  function open(event: MouseEvent) {
    const entry = (option: Option) => ({ ...option, checked: option === chosen, run: () => onchange(option.value) });
    toggleMenu(event, options.map(entry));
  }
</script>

<button
  type="button"
  class="input grow"
  aria-haspopup="menu"
  aria-label="{label}: {words}"
  data-tip={label}
  onmousedown={keepFocus}
  onclick={open}
>
  {#if chosen?.icon}<Icon name={chosen.icon} />{/if}
  <span class="grow clipped" class:muted={value == null}>{compact && chosen?.icon ? '' : words}</span>
  <span class="arrow"><Icon name="chevron-down" /></span>
</button>

<style>
  button {
    gap: 4px;
    padding-inline-end: 4px;
  }

  .arrow {
    --icon: 13px;
    display: flex;
    color: var(--muted);
  }
</style>
