<script lang="ts">
  import { allCommands } from '../commands';
  import { t, view } from '../editor';
  import { describeChord } from '../keys';
  import Button from '../widgets/Button.svelte';
  import Modal from '../widgets/Modal.svelte';
  import SearchInput from '../widgets/SearchInput.svelte';

  const { onclose }: { onclose: () => void } = $props();

  let query = $state('');
  const chordsOf = (id: string) =>
    view('commands')?.commands[id]?.shortcuts.map((chord) => describeChord(chord, t)) ?? [];
  const rows = $derived(
    allCommands()
      .map(({ id, label, menus }) => ({ label, group: menus[0] ?? t('other'), chords: chordsOf(id) }))
      .filter(
        ({ label, chords }) => chords[0] && [label, ...chords].join(' ').toLowerCase().includes(query.toLowerCase()),
      ),
  );
</script>

<Modal label={t('shortcuts')} transient width={820} ondismiss={onclose}>
  <header class="row">
    <h2 class="grow">{t('shortcuts')}</h2>
    <SearchInput label={t('find')} bind:value={query} />
    <Button label={t('close')} icon="x" onclick={onclose} />
  </header>
  <dl>
    {#each rows as { label, group, chords }, index (index)}
      {#if group !== rows[index - 1]?.group}<dt class="group">{group}</dt>{/if}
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

  .group {
    grid-column: 1 / -1;
    padding-block: 10px 4px;
    border-bottom: 1px solid var(--line);
    font-weight: 600;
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
