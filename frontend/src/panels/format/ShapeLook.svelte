<script lang="ts">
  import { t } from '../../editor';
  import { keepFocus } from '../../focus';
  import ColorInput from '../../widgets/ColorInput.svelte';
  import { SCHEMES } from '../../widgets/colors';
  import NumberInput from '../../widgets/NumberInput.svelte';
  import Select from '../../widgets/Select.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import { GRADIENTS, PATTERNS } from './presets';
  import Section from './Section.svelte';
  import { bound, presets, setStyle, switched, valueOf } from './style';

  const { hasShapes }: { hasShapes: boolean } = $props();
</script>

<Section title={t('style')}>
  <div class="wide schemes">
    {#each SCHEMES as { name, fill, stroke } (name)}
      <button
        aria-label={t(`scheme-${name}`)}
        aria-pressed={valueOf('strokeColor') === stroke && (!hasShapes || valueOf('fillColor') === fill)}
        data-tip={t(`scheme-${name}`)}
        style:background-color={fill}
        style:border-color={stroke}
        onmousedown={keepFocus}
        onclick={() => setStyle({ fillColor: fill, strokeColor: stroke, gradientColor: '' })}
      ></button>
    {/each}
  </div>
  {#if hasShapes}
    <span class="clipped">{t('fill')}</span>
    <ColorInput label={t('fill')} {...bound('fillColor')} />
    {#if valueOf('swimlaneFillColor') !== undefined}
      <span class="clipped">{t('lane-fill')}</span>
      <ColorInput label={t('lane-fill')} {...bound('swimlaneFillColor')} />
    {/if}
    <span class="clipped">{t('gradient')}</span>
    <ColorInput label={t('gradient')} {...bound('gradientColor')} />
    {#if valueOf('gradientColor') !== 'none'}
      <span class="clipped">{t('direction')}</span>
      <Select label={t('direction')} {...presets(GRADIENTS)} />
    {/if}
  {/if}
  <span class="clipped">{t('line')}</span>
  <ColorInput label={t('line')} {...bound('strokeColor')} />
  <div class="wide row">
    <Select label={t('line-pattern')} compact {...presets(PATTERNS)} />
    <NumberInput
      label={t('line-width')}
      icon="M4 5h16M4 11h16m0 1H4m0 6h16m0 1H4m0 1h16"
      min={0}
      max={999}
      {...bound('strokeWidth')}
    />
    <NumberInput label={t('opacity')} unit="%" min={0} max={100} {...bound('opacity')} />
  </div>
  {#if hasShapes}<Toggle label={t('rounded')} {...switched('rounded')} />{/if}
  <Toggle label={t('shadow')} {...switched('shadow')} />
  <Toggle label={t('sketch')} {...switched('sketch')} />
  {#if hasShapes}<Toggle label={t('glass')} {...switched('glass')} />{/if}
</Section>

<style>
  .schemes {
    display: grid;
    grid-template-columns: repeat(8, 1fr);
    gap: 5px;
    margin-bottom: 4px;
  }

  :global(.touch) .schemes {
    grid-template-columns: repeat(4, 1fr);
  }

  button {
    height: 24px;
    border: 1px solid;
    border-radius: var(--radius);
  }

  :global(.touch) button {
    height: var(--control);
  }

  button[aria-pressed='true'] {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>
