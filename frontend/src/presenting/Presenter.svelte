<!-- The presenter's controls, which fade while the pointer rests. During a presentation no key is a shortcut. -->
<script lang="ts">
  import { forwardKey } from '../canvas/input';
  import { command } from '../commands';
  import { run, t, view } from '../editor';
  import Button from '../widgets/Button.svelte';
  import { toggleMenu } from '../widgets/menu.svelte';

  const REST_MS = 2500;
  /** The commands on either side of the counter, with the keys that the editor gives them. */
  const BACK = [['go-to-step-previous', '←']] as const;
  const REST = [
    ['go-to-step-next', '→'],
    ['go-to-step-current', 'R'],
    ['presenter-laser', 'L'],
    ['presenter-ink', 'P'],
    ['clear-ink', 'E'],
    ['presenter-spotlight', 'S'],
    ['blank-screen', 'B'],
    ['stop-presenting', 'Esc'],
  ] as const;

  const show = $derived(view('presentation')?.view);
  const running = $derived(Boolean(show));
  let awake = $state(false);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function wake() {
    if (!running) return;
    awake = true;
    clearTimeout(timer);
    timer = setTimeout(() => (awake = false), REST_MS);
  }

  $effect(wake);

  // A step may be talked about for longer than the screen stays on. The system takes the lock from a hidden page.
  let visibilityState = $state(document.visibilityState);
  $effect(() => {
    if (!running || visibilityState === 'hidden' || !('wakeLock' in navigator)) return;
    const lock = navigator.wakeLock.request('screen').catch(() => undefined);
    return () => void lock.then((held) => held?.release());
  });

  function takeKey(event: KeyboardEvent) {
    if (!running || document.querySelector('[aria-modal], [role=menu]')) return;
    event.stopPropagation();
    const onButton = (event.target as Element).matches('button');
    if (event.key === 'Tab' || (onButton && (event.key === 'Enter' || event.key === ' '))) return;
    event.preventDefault();
    forwardKey(event);
  }

  function listSteps(event: MouseEvent) {
    const entry = (name: string, index: number) => ({
      label: `${index + 1}  ${name}`,
      checked: index === show?.index,
      run: () => run('go-to-step', index),
    });
    toggleMenu(event, show?.names.map(entry) ?? []);
  }
</script>

<svelte:window onkeydowncapture={takeKey} onpointermove={wake} onpointerup={wake} />
<svelte:document bind:visibilityState />

{#snippet buttons(list: typeof BACK | typeof REST)}
  {#each list as [id, shortcut] (id)}
    {@const found = command(id)}
    {#if found}
      <Button
        label={found.label}
        icon={found.icon}
        {shortcut}
        pressed={found.checked}
        disabled={found.disabled || (id === 'go-to-step-current' && !show?.roaming)}
        onclick={found.run}
        data-command={id}
      />
    {/if}
  {/each}
{/snippet}

{#if show}
  <!-- Arrow keys and swipes go the same way in every language, so the buttons do too. -->
  <div class="row floating bar" dir="ltr" class:awake role="toolbar" aria-label={t('presenter')}>
    {@render buttons(BACK)}
    <Button label={t('go-to-step')} worded={false} aria-haspopup="menu" onclick={listSteps}>
      <span class="place">{show.index + 1} / {show.names.length}</span>
    </Button>
    {@render buttons(REST)}
  </div>
  <div class="unseen" aria-live="polite">{show.names[show.index]}</div>
{/if}

<style>
  .bar {
    position: absolute;
    bottom: 20px;
    left: 50%;
    z-index: 9;
    gap: 2px;
    width: max-content;
    padding: 5px;
    transform: translateX(-50%);
    opacity: 0;
    transition: opacity 0.2s;
    pointer-events: none;
  }

  .awake,
  .bar:has(:global(:focus-visible)) {
    opacity: 1;
    pointer-events: auto;
  }

  @media (hover: hover) {
    .bar:hover {
      opacity: 1;
      pointer-events: auto;
    }
  }

  .place {
    padding-inline: 6px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
