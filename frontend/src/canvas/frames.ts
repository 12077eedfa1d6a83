// Paints the canvas inside the page, when the shell cannot show it underneath. Otherwise no frame ever comes.
import { Channel, invoke } from '@tauri-apps/api/core';

/** A frame starts with six little-endian words, and goes on with the changed pixels as blue, green, red, alpha. */
type Header = [width: number, height: number, x: number, y: number, changedWidth: number, changedHeight: number];
const HEADER_BYTES = 24;

function paint(canvas: HTMLCanvasElement, frame: ArrayBuffer): void {
  const [width, height, x, y, changedWidth, changedHeight] = [...new Uint32Array(frame, 0, 6)] as Header;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;
  const pixels = new Uint32Array(frame, HEADER_BYTES);
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index] ?? 0;
    pixels[index] = (pixel & 0xff00ff00) | ((pixel & 0xff) << 16) | ((pixel >> 16) & 0xff);
  }
  const image = new ImageData(new Uint8ClampedArray(frame, HEADER_BYTES), changedWidth, changedHeight);
  canvas.getContext('2d', { alpha: false })?.putImageData(image, x, y);
}

/** Shows the shell's frames in the top left corner of `area`. */
export function paintFrames(area: HTMLElement): () => void {
  const canvas = document.createElement('canvas');
  Object.assign(canvas.style, { position: 'absolute', left: '0', top: '0', pointerEvents: 'none' });
  // Where a webview has no binary messages, the bytes come as numbers.
  const frames = new Channel<ArrayBuffer | number[]>((frame) => {
    try {
      paint(canvas, Array.isArray(frame) ? Uint8Array.from(frame).buffer : frame);
      if (!canvas.isConnected) area.append(canvas);
    } finally {
      requestAnimationFrame(() => void invoke('frame_painted').catch(console.error));
    }
  });
  invoke('watch_frames', { frames }).catch(console.error);
  return () => canvas.remove();
}
