<!-- A ruler in diagram units along the top or the side of the canvas. -->
<script lang="ts">
  import { view } from '../editor';

  const { vertical = false }: { vertical?: boolean } = $props();

  const THICKNESS = 20;
  const LEAST_LABEL_GAP = 60;

  let width = $state(0);
  let height = $state(0);

  function draw(canvas: HTMLCanvasElement) {
    const viewport = view('viewport');
    const pen = canvas.getContext('2d');
    if (!viewport || !pen) return;
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (vertical) pen.transform(0, 1, 1, 0, 0, 0);
    pen.fillStyle = view('workspace')?.dark ? '#9ba1ad' : '#646b78';
    pen.font = `9px ${getComputedStyle(canvas).fontFamily}`;

    const start = viewport.bounds[vertical ? 1 : 0];
    const least = LEAST_LABEL_GAP / viewport.zoom;
    const power = 10 ** Math.floor(Math.log10(least));
    const tick = ([1, 2, 5].map((factor) => factor * power).find((step) => step >= least) ?? 10 * power) / 10;
    const first = Math.floor(start / tick / 10) * 10;
    const count = (vertical ? height : width) / (tick * viewport.zoom) + 10;
    for (let offset = 0; offset < count; offset += 1) {
      const at = Math.round(((first + offset) * tick - start) * viewport.zoom);
      const length = offset % 10 === 0 ? 12 : offset % 5 === 0 ? 6 : 3;
      pen.globalAlpha = 0.6;
      pen.fillRect(at, THICKNESS - length, 1, length);
      if (offset % 10 !== 0) continue;
      pen.save();
      pen.globalAlpha = 1;
      pen.translate(at + 4, 11);
      pen.textAlign = vertical ? 'right' : 'left';
      pen.scale(vertical ? -1 : 1, 1);
      pen.fillText(String(+((first + offset) * tick).toFixed(2)), 0, 0);
      pen.restore();
    }
  }
</script>

<div class:vertical bind:clientWidth={width} bind:clientHeight={height} aria-hidden="true">
  <canvas dir="ltr" {@attach draw}></canvas>
</div>

<style>
  div {
    position: relative;
    grid-area: 1 / 2;
    height: 20px;
    background: var(--surface);
  }

  .vertical {
    grid-area: 2 / 1;
    width: 20px;
    height: auto;
  }

  div:not(.vertical) {
    box-shadow: 0 0 0 20px var(--surface);
    clip-path: inset(0 -20px);
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
