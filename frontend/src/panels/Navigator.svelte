<!-- The whole page in small, with the part in view framed. A press or a drag goes there. -->
<script lang="ts">
  import { request, view } from '../editor';

  const overview = $derived(view('overview'));
  const viewport = $derived(view('viewport'));

  const box = ([x, y, width, height]: [number, number, number, number]) => ({ x, y, width, height });
  type Box = ReturnType<typeof box>;

  /** The part of the picture that is in view, so that the frame shows even when that is all of it. */
  function framed(picture: Box, seen: Box) {
    const [x, y] = [Math.max(picture.x, seen.x), Math.max(picture.y, seen.y)];
    const width = Math.min(picture.x + picture.width, seen.x + seen.width) - x;
    const height = Math.min(picture.y + picture.height, seen.y + seen.height) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : seen;
  }

  function steer(event: PointerEvent & { currentTarget: SVGSVGElement }) {
    if (event.buttons !== 1) return;
    if (event.type === 'pointerdown' && event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
    const toDiagram = event.currentTarget.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDiagram);
    request({ type: 'centerOn', x, y });
  }
</script>

{#if overview && viewport}
  <svg
    class="on-paper"
    viewBox={overview.bounds.join(' ')}
    role="presentation"
    onpointerdown={steer}
    onpointermove={steer}
  >
    <image href={overview.picture} {...box(overview.bounds)} />
    <rect {...framed(box(overview.bounds), box(viewport.bounds))} vector-effect="non-scaling-stroke" />
  </svg>
{/if}

<style>
  svg {
    flex: 1;
    min-height: 0;
    margin: 0 6px 6px;
    padding: 2px;
    border-radius: var(--radius);
    background: white;
    cursor: move;
    touch-action: none;
  }

  rect {
    fill: #2563eb14;
    stroke: #2563eb;
    stroke-width: 1.5;
  }
</style>
