<!-- A thin bar over one side of the canvas. The keyboard and fingers have their own ways to pan. -->
<script lang="ts">
  import { request } from '../editor';
  import { canvasPoint, trackpad } from './input';

  const { thumb, vertical = false }: { thumb: [number, number]; vertical?: boolean } = $props();

  /** Repainting the page for every frame of a pan would slow the canvas, so a thumb that is not held lags. */
  const LAG_MS = 200;
  let lagging = $state.raw<[number, number]>();
  let timer: number | undefined;

  /** How far from the thumb's start the pointer holds it. */
  let grip = $state<number>();
  const along = (event: PointerEvent) => canvasPoint(event)[vertical ? 1 : 0];

  const shown = $derived((grip === undefined && lagging) || thumb);

  $effect(() => {
    if (grip !== undefined || !lagging) lagging = thumb;
    if (lagging === thumb) return;
    timer ??= window.setTimeout(() => ([lagging, timer] = [thumb, undefined]), LAG_MS);
  });

  function press(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.button !== 0) return;
    if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
    const [offset, length] = [along(event) - shown[0], shown[1]];
    const onThumb = offset >= 0 && offset <= length;
    grip = onThumb ? offset : length / 2;
    if (!onThumb) move(event);
  }

  function move(event: PointerEvent) {
    if (grip !== undefined) request({ type: 'scroll', vertical, to: along(event) - grip });
  }

  function release() {
    if (grip !== undefined) request({ type: 'scroll', vertical, to: null });
    grip = undefined;
  }

  $effect(() => release);
  $effect(() => () => clearTimeout(timer));
</script>

<div
  class="scroll-bar"
  class:vertical
  class:held={grip !== undefined}
  role="presentation"
  onmousedown={(event) => event.preventDefault()}
  onpointerdown={press}
  onpointermove={move}
  onpointerup={release}
  onpointercancel={release}
  {@attach trackpad}
>
  <span
    style:translate={vertical ? `0 ${shown[0]}px` : `${shown[0]}px`}
    style:width={vertical ? undefined : `${shown[1]}px`}
    style:height={vertical ? `${shown[1]}px` : undefined}
  ></span>
</div>

<style>
  div {
    position: absolute;
    inset: auto 0 0;
    height: 11px;
    contain: strict;
  }

  .vertical {
    inset: 0 auto;
    inset-inline-end: 0;
    width: 11px;
    height: auto;
  }

  :global(.touch) div {
    pointer-events: none;
  }

  /* The colour reads on light and on dark paper, which need not follow the theme. */
  span {
    position: absolute;
    inset: 0;
    border: 3px solid transparent;
    border-radius: 6px;
    background: #80868f90 padding-box;
  }

  div:not(.vertical) span {
    right: auto;
  }

  div:is(:hover, .held) span {
    border-width: 2px;
    background-color: #80868f;
  }
</style>
