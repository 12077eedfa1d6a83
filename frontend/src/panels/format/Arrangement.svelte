<script lang="ts">
  import Bar from '../../bars/Bar.svelte';
  import { run, t, view } from '../../editor';
  import NumberInput from '../../widgets/NumberInput.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import Section from './Section.svelte';
  import { bound, switched, valueOf } from './style';

  const { hasShapes }: { hasShapes: boolean } = $props();
</script>

<Section title={t('arrange')}>
  {#if hasShapes}
    {#each ['x', 'y', 'width', 'height'] as key, index (key)}
      <NumberInput
        label={t(key)}
        prefix={t(`${key}-short`)}
        min={index < 2 ? undefined : 0}
        value={valueOf(key)}
        onchange={(value) => run('set-geometry', `${key}=${value}`)}
      />
    {/each}
    <NumberInput label={t('angle')} icon="rotate-cw" unit="°" min={-360} max={360} {...bound('rotation')} />
    <Toggle label={t('keep-ratio')} {...switched('aspect', 'fixed', '')} />
  {/if}
  <div class="wide commands"><Bar nodes={view('layout')?.contextMenus.arrange} hideDisabled /></div>
</Section>

<style>
  .commands {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(calc(var(--control) + 6px), 1fr));
    gap: 2px 0;
  }
</style>
