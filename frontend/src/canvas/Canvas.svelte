<!-- The transparent part of the page that lies over the GPU canvas, and takes its input. -->
<script lang="ts">
  import { contextMenu } from '../commands';
  import { lastTouch } from '../device';
  import { listen, t, view } from '../editor';
  import { focusCanvas } from '../focus';
  import { placeCanvas } from '../shell';
  import { openMenu } from '../widgets/menu.svelte';
  import { FINGER_ROOM, placeTooltip } from '../widgets/place';
  import { paintFrames } from './frames';
  import {
    canvasPoint,
    forwardPointer,
    forwardTransfer,
    panBy,
    setCanvasArea,
    toCanvas,
    trackpad,
    windowRect,
  } from './input';
  import LabelField from './LabelField.svelte';
  import ScrollBar from './ScrollBar.svelte';
  import ShapePicker from './ShapePicker.svelte';

  let surface: HTMLElement;
  let used = false;
  let docked: DOMRect | undefined;
  const tooltip = $derived(view('tooltip'));
  const thumbs = $derived(view('scrollBars'));

  function measure() {
    const area = surface.getBoundingClientRect();
    // When a dock opens or closes, the diagram stays where it is on the screen. Not so while the window still finds
    // its size, because the editor fits the diagram anew only for as long as nothing has moved the camera.
    if (used && docked && !view('workspace')?.bare) panBy(area.x - docked.x, area.y - docked.y);
    docked = view('workspace')?.bare ? undefined : area;
    setCanvasArea(area);
    placeCanvas(area);
  }

  function measureKeyboard() {
    // iOS scrolls the page to reveal a field, which would slide the chrome off the canvas beneath it.
    scrollTo(0, 0);
    const shownBottom = visualViewport?.height ?? innerHeight;
    document.documentElement.style.setProperty('--keyboard', `${Math.max(0, innerHeight - shownBottom)}px`);
    toCanvas({ type: 'keyboard', height: Math.max(0, surface.getBoundingClientRect().bottom - shownBottom) });
  }

  function press(event: PointerEvent) {
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    focusCanvas();
    forwardPointer('down', event);
  }

  function drop(event: DragEvent) {
    event.preventDefault();
    void forwardTransfer(event.dataTransfer, canvasPoint(event));
  }

  $effect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(surface);
    visualViewport?.addEventListener('resize', measureKeyboard);
    visualViewport?.addEventListener('scroll', measureKeyboard);
    focusCanvas();
    return () => {
      observer.disconnect();
      visualViewport?.removeEventListener('resize', measureKeyboard);
      visualViewport?.removeEventListener('scroll', measureKeyboard);
    };
  });

  // Mirroring the chrome moves the canvas and keeps its size.
  $effect(() => listen('strings', () => requestAnimationFrame(measure)));

  $effect(() =>
    listen('contextMenu', ({ x, y, target }) => {
      // Under a finger the menu keeps its distance, so that lifting it chooses nothing.
      const gap = lastTouch() ? FINGER_ROOM : 0;
      openMenu({
        entries: contextMenu(target),
        anchor: windowRect(x - gap, y, 2 * gap),
        side: gap ? 'beside' : 'below',
      });
    }),
  );
</script>

<svelte:window
  onkeydowncapture={() => (used = true)}
  onpointerdowncapture={() => (used = true)}
  onresize={measure}
  onblur={() => toCanvas({ type: 'blur' })}
/>

<div class="canvas" data-region>
  <div
    bind:this={surface}
    class="surface"
    role="application"
    aria-label={t('canvas')}
    style:cursor={view('cursor')?.cursor}
    onpointerdown={press}
    onpointermove={(event) => forwardPointer('move', event)}
    onpointerup={(event) => forwardPointer('up', event)}
    onpointercancel={(event) => forwardPointer('cancel', event)}
    onpointerleave={(event) => event.buttons || forwardPointer('leave', event)}
    onmousedowncapture={(event) => event.preventDefault()}
    ondragover={(event) => event.preventDefault()}
    ondrop={drop}
    {@attach trackpad}
    {@attach paintFrames}
  ></div>
  {#if thumbs?.across}<ScrollBar thumb={thumbs.across} />{/if}
  {#if thumbs?.down}<ScrollBar thumb={thumbs.down} vertical />{/if}
  <LabelField />
  <ShapePicker />
  <div class="unseen" aria-live="assertive">{view('announce')?.text}</div>
</div>

{#if tooltip?.text}
  {@const anchor = windowRect(tooltip.x + 8, tooltip.y, 0, 14)}
  <p class="floating" role="tooltip" dir="auto" {@attach (tip) => placeTooltip(tip, anchor, 'below')}>{tooltip.text}</p>
{/if}

<style>
  .canvas,
  .surface {
    position: absolute;
    inset: 0;
    overflow: clip;
  }

  .surface {
    touch-action: none;
  }

  p {
    position: fixed;
    z-index: 13;
    width: max-content;
    max-width: 380px;
    max-height: 50%;
    padding: 6px 10px;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-line;
    pointer-events: none;
  }
</style>
