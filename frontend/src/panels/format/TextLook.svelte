<script lang="ts">
  import { command } from '../../commands';
  import { run, t } from '../../editor';
  import Button from '../../widgets/Button.svelte';
  import ColorInput from '../../widgets/ColorInput.svelte';
  import NumberInput from '../../widgets/NumberInput.svelte';
  import Select from '../../widgets/Select.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import { FONTS, LABEL_POSITIONS } from './presets';
  import Section from './Section.svelte';
  import { bound, presets, setStyle, switched, valueOf } from './style';

  const { hasShapes }: { hasShapes: boolean } = $props();

  const OTHER_FONT = 'other-font';
  const fonts = $derived([...FONTS, OTHER_FONT].map((value) => ({ value, label: command(value)?.label ?? value })));

  const ALIGNMENTS = [
    ['align', 'left', 'text-align-start'],
    ['align', 'center', 'text-align-center'],
    ['align', 'right', 'text-align-end'],
    ['verticalAlign', 'top', 'arrow-up-to-line'],
    ['verticalAlign', 'middle', 'fold-vertical'],
    ['verticalAlign', 'bottom', 'arrow-down-to-line'],
  ] as const;
</script>

<Section title={t('text')}>
  <div class="wide row font">
    <Select
      label={t('font')}
      options={fonts}
      value={valueOf('fontFamily')}
      onchange={(font) => (font === OTHER_FONT ? run(font) : setStyle({ fontFamily: font }))}
    />
    <NumberInput label={t('font-size')} icon="a-large-small" min={1} max={999} {...bound('fontSize')} />
  </div>
  <div class="wide buttons">
    {#each ['bold', 'italic', 'underline', 'strikethrough'] as look (look)}
      <Button label={t(look)} icon={look} pressed={switched(look).checked ?? 'mixed'} onclick={() => run(look)} />
    {/each}
    <ColorInput label={t('text-color')} icon="baseline" optional={false} {...bound('fontColor')} />
    <ColorInput label={t('text-background')} icon="highlighter" {...bound('labelBackgroundColor')} />
  </div>
  <div class="wide buttons" dir="ltr">
    {#each ALIGNMENTS as [key, value, icon] (value)}
      <Button
        label={t(`align-${value}`)}
        {icon}
        pressed={valueOf(key) === value}
        onclick={() => setStyle({ [key]: value })}
      />
    {/each}
  </div>
  {#if hasShapes}
    <Toggle label={t('wrap')} {...switched('whiteSpace', 'wrap', '')} />
    <Select label={t('label-position')} {...presets(LABEL_POSITIONS)} />
    <Toggle label={t('vertical')} {...switched('horizontal', '0', '1')} />
    <NumberInput label={t('padding')} icon="square-square" min={-999} max={999} {...bound('spacing')} />
  {/if}
</Section>

<style>
  .font > :global(:first-child) {
    flex: 1.8;
  }
</style>
