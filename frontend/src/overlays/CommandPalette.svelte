<!-- Finds any command by its name, and shows its shortcut. -->
<script lang="ts">
  import { allCommands, type Command } from '../commands';
  import { t } from '../editor';
  import { blockStep, keepFocus } from '../focus';
  import Icon from '../widgets/Icon.svelte';
  import Modal from '../widgets/Modal.svelte';

  const { onclose }: { onclose: () => void } = $props();

  let query = $state('');
  let active = $state(0);

  const all = $derived(allCommands());

  const matches = $derived.by(() => {
    const wanted = query.trim().toLowerCase();
    const rank = ({ label, disabled }: Command) =>
      (disabled ? 2 : 0) + (label.toLowerCase().startsWith(wanted) ? 0 : 1);
    const fits = (words: string) => wanted.split(/\s+/).every((word) => words.toLowerCase().includes(word));
    return all
      .filter(({ label, menus, id }) => fits([label, ...menus, id].join(' ')))
      .sort((a, b) => rank(a) - rank(b));
  });

  function choose(chosen?: Command) {
    if (!chosen || chosen.disabled) return;
    onclose();
    chosen.run();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.isComposing) return;
    if (event.key === 'Enter') choose(matches[active]);
    else if (blockStep(event) && matches.length > 0)
      active = (active + blockStep(event) + matches.length) % matches.length;
    else return;
    event.preventDefault();
    document.getElementById(`command-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Modal label={t('search-commands')} transient width={560} ondismiss={onclose}>
  <label class="row">
    <span class="row muted"><Icon name="search" /></span>
    <input
      class="grow"
      role="combobox"
      aria-expanded="true"
      aria-controls="commands"
      aria-activedescendant="command-{active}"
      aria-label={t('search-commands')}
      placeholder={t('search-commands')}
      spellcheck="false"
      bind:value={query}
      oninput={() => (active = 0)}
      {onkeydown}
    />
  </label>
  <div id="commands" role="listbox" aria-label={t('search-commands')}>
    {#each matches as match, index (match.id)}
      <button
        id="command-{index}"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        disabled={match.disabled}
        onmousedown={keepFocus}
        onpointermove={(event) => (event.movementX || event.movementY) && (active = index)}
        onclick={() => choose(match)}
      >
        <span class="mark muted">
          {#if match.checked || match.icon}<Icon name={match.checked ? 'check' : (match.icon ?? '')} />{/if}
        </span>
        <span class="clipped">{match.label}</span>
        <span class="grow clipped muted">{match.menus.at(-1)}</span>
        {#if match.shortcut}<bdi class="muted" dir="ltr">{match.shortcut}</bdi>{/if}
      </button>
    {:else}
      <p class="empty">{t('no-results')}</p>
    {/each}
  </div>
</Modal>

<style>
  label {
    flex: none;
    gap: 10px;
    height: 48px;
    padding-inline: 16px;
    border-bottom: 1px solid var(--line);
    font-size: 1.1rem;
  }

  div {
    max-height: 396px;
    padding: 6px;
    overflow-y: auto;
  }

  button {
    gap: 10px;
    width: 100%;
    height: max(32px, var(--control));
    padding-inline: 10px;
    border-radius: var(--radius);
  }

  button:disabled {
    opacity: 0.6;
  }

  button[aria-selected='true'] {
    background: var(--accent-soft);
  }

  .mark {
    display: flex;
    flex: 0 0 var(--icon);
  }
</style>
