<!-- Names the control under the mouse, a resting finger or the keyboard's focus, from its `data-tip` and `data-shortcut`, and enlarges its picture. -->
<script lang="ts">
  import { travel } from '../device';
  import { FINGER_ROOM, placeTooltip } from './place';

  const DELAY = 500;

  let target = $state<HTMLElement>();
  let candidate: HTMLElement | undefined;
  let timer: number | undefined;

  function consider(element?: EventTarget | null) {
    const next = (element instanceof Element && element.closest<HTMLElement>('[data-tip]')) || undefined;
    if (next === candidate) return;
    candidate = next;
    clearTimeout(timer);
    if (target || !next) target = next;
    else timer = window.setTimeout(() => (target = next.isConnected ? next : undefined), DELAY);
  }

  function hide() {
    clearTimeout(timer);
    target = undefined;
  }

  function press({ pointerType, target }: PointerEvent) {
    hide();
    if (pointerType !== 'touch') return;
    candidate = undefined;
    consider(target);
  }

  const lift = ({ pointerType }: PointerEvent) => pointerType === 'touch' && hide();
</script>

<svelte:document
  onpointerover={(event) => event.pointerType === 'touch' || consider(event.buttons ? null : event.target)}
  onfocusin={({ target }) =>
    consider(target instanceof Element && target.matches('button:focus-visible') ? target : null)}
  onpointerdowncapture={press}
  onpointerupcapture={lift}
  onpointercancelcapture={lift}
  ontouchmove={(event) => travel(event) > FINGER_ROOM && hide()}
  onkeydowncapture={hide}
  onmouseleave={hide}
/>

{#if target}
  {@const anchor = target.getBoundingClientRect()}
  {@const picture = target.querySelector('img')?.src}
  {#key target}
    <div role="tooltip" class:pictured={picture} {@attach (tip) => placeTooltip(tip, anchor, 'under-centre')}>
      {#if picture}<img src={picture} alt="" />{/if}
      {target.dataset.tip}
      {#if target.dataset.shortcut}<bdi dir="ltr">{target.dataset.shortcut}</bdi>{/if}
    </div>
  {/key}
{/if}

<style>
  div {
    position: fixed;
    z-index: 70;
    display: flex;
    gap: 8px;
    width: max-content;
    max-width: 360px;
    padding: 4px 8px;
    border-radius: 6px;
    background: var(--text);
    color: var(--surface);
    font-size: 12px;
    pointer-events: none;
  }

  .pictured {
    flex-direction: column;
    align-items: center;
    padding: 10px;
    background: white;
    box-shadow: var(--shadow);
    color: #1d2129;
  }

  img {
    width: 96px;
    height: 96px;
  }

  bdi {
    opacity: 0.65;
  }
</style>
