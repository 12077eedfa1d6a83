<script lang="ts">
  import { t, view } from '../editor';
  import { describeChord } from '../keys';
  import Button from '../widgets/Button.svelte';
  import Modal from '../widgets/Modal.svelte';
  import SearchInput from '../widgets/SearchInput.svelte';

  const { onclose }: { onclose: () => void } = $props();

  let query = $state('');
  const rows = $derived(
    Object.values(view('commands')?.commands ?? {})
      .map(({ label, shortcuts }) => ({ label, chords: shortcuts.map((chord) => describeChord(chord, t)) }))
      .filter(
        ({ label, chords }) => chords[0] && [label, ...chords].join(' ').toLowerCase().includes(query.toLowerCase()),
      )
      .sort((a, b) => a.label.localeCompare(b.label)),
  );
</script>

<Modal label={t('shortcuts')} transient width={820} ondismiss={onclose}>
  <header class="row">
    <h2 class="grow">{t('shortcuts')}</h2>
    <SearchInput label={t('find')} bind:value={query} />
    <Button label={t('close')} icon="x" onclick={onclose} />
  </header>
  <dl>
    {#each rows as { label, chords }, index (index)}
      <div class="row">
        <dt class="grow clipped">{label}</dt>
        {#each chords.slice(0, 2) as chord (chord)}<dd dir="ltr">{chord}</dd>{/each}
      </div>
    {/each}
  </dl>
</Modal>

<style>
  header {
    padding: 16px 14px 12px 20px;
  }

  h2 {
    font-size: 1.15rem;
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(300px, 1fr));
    gap: 6px 32px;
    margin: 0;
    padding: 0 20px 20px;
    overflow-y: auto;
  }

  dd {
    margin: 0;
    padding: 2px 6px;
    border-radius: 4px;
    background: var(--sunken);
    font-size: 12px;
    white-space: nowrap;
  }
</style>
