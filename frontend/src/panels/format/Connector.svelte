<script lang="ts">
  import { t } from '../../editor';
  import NumberInput from '../../widgets/NumberInput.svelte';
  import Select from '../../widgets/Select.svelte';
  import { BENDS, JUMPS, KINDS, markers, ROUTES } from './presets';
  import Section from './Section.svelte';
  import { bound, presets } from './style';

  const MENUS = [
    ['route', ROUTES],
    ['bends', BENDS],
    ['jumps', JUMPS],
    ['line-kind', KINDS],
  ] as const;
</script>

<Section title={t('connector')}>
  {#each MENUS as [label, all] (label)}
    <div class="wide row">
      <span class="name clipped">{t(label)}</span>
      <Select label={t(label)} {...presets(all)} />
    </div>
  {/each}
  <span class="row start"><Select label={t('line-start')} {...presets(markers('start'))} /></span>
  <Select label={t('line-end')} {...presets(markers('end'))} />
  {#each ['start', 'end'] as end (end)}
    <NumberInput label={t(`${end}-size`)} icon="scaling" min={0} max={999} {...bound(`${end}Size`)} />
  {/each}
</Section>

<style>
  .name {
    width: 38%;
  }

  .start :global(button > svg) {
    scale: -1 1;
  }
</style>
