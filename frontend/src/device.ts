// Tells the editor what kind of device this is, whenever that changes.
import { request } from './editor';

const dark = matchMedia('(prefers-color-scheme: dark)');
const coarse = matchMedia('(pointer: coarse)');
const narrow = matchMedia('(max-width: 959px)');
let touched = false;

function report(): void {
  request({ type: 'device', dark: dark.matches, touch: coarse.matches || touched, narrow: narrow.matches });
}

export function watchDevice(): void {
  [dark, coarse, narrow].forEach((query) => query.addEventListener('change', report));
  // A device that claims a mouse may still be used as a tablet. The first pointer to lift decides, and only once, so
  // that the layout does not change back and forth under someone who uses both.
  const decide = ({ pointerType }: PointerEvent) => {
    touched = pointerType === 'touch';
    setTimeout(report);
  };
  addEventListener('pointerup', decide, { capture: true, once: true });
  report();
}
