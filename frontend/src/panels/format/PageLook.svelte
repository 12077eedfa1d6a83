<script lang="ts">
  import { command } from '../../commands';
  import { run, t } from '../../editor';
  import { keepFocus } from '../../focus';
  import ColorInput from '../../widgets/ColorInput.svelte';
  import NumberInput from '../../widgets/NumberInput.svelte';
  import Toggle from '../../widgets/Toggle.svelte';
  import Section from './Section.svelte';
  import { valueOf } from './style';
</script>

{#snippet toggle(id: string)}
  {@const found = command(id)}
  {#if found}<Toggle label={found.label} checked={found.checked ?? false} onchange={found.run} />{/if}
{/snippet}

<Section title={t('view')}>
  {@render toggle('grid')}
  <NumberInput
    label={t('grid-size')}
    icon="grid-3x3"
    min={1}
    max={1000}
    value={valueOf('gridSize')}
    onchange={(size) => run('grid-size', size)}
  />
  {#each ['guides', 'page-view', 'rulers'] as id (id)}<div class="wide">{@render toggle(id)}</div>{/each}
</Section>
<Section title={t('page')}>
  <span>{t('background')}</span>
  <ColorInput
    label={t('background')}
    value={valueOf('background')}
    onchange={(color) => run('page-background', color)}
  />
  {#each ['page-setup', 'edit-data'].flatMap((id) => command(id) ?? []) as { id, label, run } (id)}
    <button class="button wide" onmousedown={keepFocus} onclick={run}>{label}</button>
  {/each}
</Section>
<p class="empty">{t('format-hint')}</p>
