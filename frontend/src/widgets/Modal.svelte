<!-- A dialog over the whole window, which keeps the keyboard inside until it closes. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';

  import { isUnderFinger } from '../device';
  import { autofocus, borrowFocus, focusables } from '../focus';
  import { keyOf } from '../keys';

  interface Props {
    label: string;
    ondismiss: () => void;
    /** Hangs from the top, and closes on a press outside. */
    transient?: boolean;
    width?: number;
    children: Snippet;
  }

  const { label, ondismiss, transient, width = 440, children }: Props = $props();
  let dialog: HTMLElement;

  onMount(() => {
    const restoreFocus = borrowFocus();
    const field = dialog.querySelector<HTMLElement>(
      'input, textarea, .input:not(label), [role=radio][aria-checked=true]',
    );
    autofocus(field ?? dialog.querySelector('.primary') ?? dialog);
    // One more tap of the finger that opened the dialog must not discard anything.
    if ([...dialog.querySelectorAll('.danger')].some(isUnderFinger)) dialog.style.translate = '0 -72px';
    return restoreFocus;
  });

  function onkeydown(event: KeyboardEvent) {
    event.stopPropagation();
    if (event.key === 'Escape' && !event.isComposing) ondismiss();
    if (keyOf(event) !== 'Tab') return;
    const stops = focusables(dialog);
    if (event.target !== dialog && event.target !== stops.at(event.shiftKey ? 0 : -1)) return;
    event.preventDefault();
    stops.at(event.shiftKey ? -1 : 0)?.focus();
  }

  function pressOutside(event: MouseEvent) {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (transient) ondismiss();
  }
</script>

<div class="backdrop" class:transient role="presentation" onmousedown={pressOutside}>
  <div
    bind:this={dialog}
    class="floating"
    role="dialog"
    aria-modal="true"
    aria-label={label}
    tabindex="-1"
    style:width="{width}px"
    {onkeydown}
  >
    {@render children()}
  </div>
</div>

<style>
  .backdrop {
    position: fixed;
    inset: 0;
    z-index: 40;
    display: flex;
    align-items: center;
    justify-content: center;
    padding: 24px;
    border: solid transparent;
    border-width: var(--safe-top) var(--safe-right) max(var(--safe-bottom), var(--keyboard)) var(--safe-left);
    background: #10131a59;
  }

  .transient {
    align-items: start;
    padding-top: 11vh;
    background: #10131a24;
  }

  .floating {
    display: flex;
    flex-direction: column;
    max-width: 100%;
    max-height: 100%;
    border-radius: 12px;
  }
</style>
