<!-- A number that is committed by Enter, by leaving, or at once by the arrow keys. Empty means mixed. -->
<script lang="ts">
  import { t } from '../editor';
  import { blockStep, focusCanvas } from '../focus';
  import Icon from './Icon.svelte';

  interface Props {
    label: string;
    value: string | null | undefined;
    onchange: (value: string) => void;
    icon?: string;
    prefix?: string;
    unit?: string;
    min?: number;
    max?: number;
  }

  const { label, value, onchange, icon, prefix, unit, min = -1e7, max = 1e7 }: Props = $props();
  const shown = $derived(value == null ? '' : String(Math.round(Number(value) * 100) / 100 || 0));

  function commit(input: HTMLInputElement, by = 0) {
    const typed = parseFloat(input.value.replace(',', '.')) + by;
    input.value = Number.isFinite(typed) ? String(Math.min(max, Math.max(min, +typed.toFixed(2)))) : shown;
    if (input.value !== shown) onchange(input.value);
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (event.key === 'Escape') event.currentTarget.value = shown;
    if (event.key === 'Enter' || event.key === 'Escape') focusCanvas();
    else if (blockStep(event)) commit(event.currentTarget, -blockStep(event) * (event.shiftKey ? 10 : 1));
    else return;
    event.preventDefault();
  }
</script>

<label class="input grow" data-tip={label}>
  {#if icon}<span class="row muted"><Icon name={icon} /></span>{/if}
  {#if prefix}<span class="muted">{prefix}</span>{/if}
  <input
    inputmode={min < 0 ? 'text' : 'decimal'}
    enterkeyhint="done"
    aria-label={label}
    placeholder={t('mixed')}
    value={shown}
    onfocus={(event) => event.currentTarget.select()}
    onblur={(event) => commit(event.currentTarget)}
    {onkeydown}
  />
  {#if unit}<span class="muted">{unit}</span>{/if}
</label>
