<!-- The panels of one side of the window: docked and resizable, or on a tablet a sheet over the canvas. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';

  import Tab from '../bars/Tab.svelte';
  import { components } from '../components';
  import { isRightToLeft, request, run, t, view } from '../editor';
  import { arrowKeys } from '../focus';
  import Button from '../widgets/Button.svelte';
  import { follow } from '../widgets/drag';
  import { coversCanvas } from './sheet.svelte';

  /** A `corner` dock floats over the canvas. */
  const { side }: { side: 'left' | 'right' | 'bottom' | 'corner' } = $props();

  const dock = $derived(view('workspace')?.docks[side]);
  const panels = $derived(view('layout')?.docks[side]?.filter((node) => node.kind === 'component') ?? []);
  const shown = $derived(panels.find((panel) => panel.key === dock?.panel));
  const Panel = $derived(components[shown?.key ?? '']);
  const sheet = $derived(view('workspace')?.sheets && side !== 'corner');
  // An on-screen keyboard may make an upright window wider than it is high, so on a tablet the width alone decides.
  const isWide = $derived((innerWidth.current ?? 0) > (view('workspace')?.touch ? 860 : (innerHeight.current ?? 0)));
  const rises = $derived(sheet && (side === 'bottom' || !isWide));

  /** The parts of the height that a sheet at the foot can take. Pulled below the least, it closes. */
  const SHARES = { least: 0.2, usual: 0.42, most: 0.8 };
  let share = $state(SHARES.usual);

  function pull(press: PointerEvent & { currentTarget: HTMLElement }) {
    const [start, height] = [share, press.currentTarget.closest('aside')?.offsetParent?.clientHeight ?? 1];
    follow(press, {
      move: ({ clientY }) => (share = Math.min(SHARES.most, start + (press.clientY - clientY) / height)),
      end: () => {
        if (share >= SHARES.least) return;
        share = SHARES.usual;
        run('panel', key);
      },
    });
  }

  /** A panel that is for typing into takes the keyboard when it is opened, though not when it is restored. */
  function focusEntry(aside: HTMLElement) {
    if (key !== restored) aside.querySelector('textarea')?.focus();
  }

  const key = $derived(shown?.key);
  let restored = untrack(() => key);
  $effect(() => {
    if (key !== restored) restored = undefined;
  });

  let dragged = $state<number>();
  const size = $derived(dragged ?? dock?.size ?? 0);

  function resize(press: PointerEvent) {
    const start = size;
    const outward = (side === 'left') === isRightToLeft() ? -1 : 1;
    follow(press, {
      move: ({ clientX, clientY }) => {
        const by = side === 'bottom' ? press.clientY - clientY : (clientX - press.clientX) * outward;
        dragged = Math.round(Math.min(600, Math.max(side === 'bottom' ? 90 : 200, start + by)));
      },
      drop: () => request({ type: 'resizeDock', dock: side, size }),
      end: () => setTimeout(() => (dragged = undefined), 200),
    });
  }
</script>

{#if shown && Panel}
  <aside
    class={[side, { sheet, rises, typing: view('labelField')?.field, floating: sheet || side === 'corner' }]}
    aria-label={shown.label}
    data-panel={key}
    data-region
    {@attach focusEntry}
    {@attach sheet && coversCanvas}
    style:--share={share}
    style:--size="{size}px"
  >
    <header class="row">
      <div class="strip" role="tablist" {@attach arrowKeys}>
        {#each panels as { key, label } (key)}
          <Tab name={label} chosen={key === shown.key} onclick={() => key !== shown.key && run('panel', key)} />
        {/each}
      </div>
      <span class="grow" class:grip={rises} role="presentation" onpointerdown={rises ? pull : undefined}></span>
      <Button label={t('close')} icon="x" onclick={() => run('panel', shown.key)} />
    </header>
    <Panel label={shown.label} icon={shown.icon} />
    {#if !sheet && side !== 'corner'}<div class="splitter" role="presentation" onpointerdown={resize}></div>{/if}
  </aside>
{/if}

<style>
  aside {
    position: relative;
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--size);
    max-width: 38vw;
    min-height: 0;
    background: var(--surface);
  }

  header {
    flex: none;
    padding: 6px 6px 6px 8px;
    color: var(--muted);
  }

  header :global([role='tab']:only-child) {
    padding-inline: 4px;
    background: none !important;
    font-weight: 600;
  }

  .left {
    border-inline-end: 1px solid var(--line);
  }

  .right {
    border-inline-start: 1px solid var(--line);
  }

  .bottom {
    width: auto;
    max-width: none;
    height: var(--size);
    max-height: 60%;
    border-top: 1px solid var(--line);
  }

  .corner {
    position: absolute;
    inset-inline-end: 12px;
    bottom: 12px;
    z-index: 8;
    height: calc(var(--size) * 0.85);
  }

  .splitter {
    position: absolute;
    inset-block: 0;
    z-index: 5;
    width: 6px;
    cursor: col-resize;
    touch-action: none;
  }

  .left .splitter {
    inset-inline-end: -3px;
  }

  .right .splitter {
    inset-inline-start: -3px;
  }

  .bottom .splitter {
    inset: -3px 0 auto;
    width: auto;
    height: 6px;
    cursor: row-resize;
  }

  .sheet {
    position: absolute;
    inset: 8px auto max(8px, var(--keyboard) - var(--control));
    z-index: 10;
    width: var(--sheet-width);
    max-width: none;
    border: 0;
  }

  .sheet.left {
    inset-inline-start: 8px;
  }

  .sheet.right {
    inset-inline-end: 8px;
  }

  .sheet.rises {
    top: auto;
    inset-inline: 8px;
    width: auto;
    height: calc(var(--share) * 100%);
    max-height: calc(100% - 16px - var(--keyboard));
  }

  /* The label needs all the room that the keyboard leaves. */
  :global(.touch) .sheet.typing {
    display: none;
  }

  .grip {
    align-self: stretch;
    cursor: row-resize;
    touch-action: none;
  }

  .grip::before {
    content: '';
    position: absolute;
    inset: 5px calc(50% - 18px) auto;
    height: 4px;
    border-radius: 2px;
    background: var(--strong-line);
  }
</style>
