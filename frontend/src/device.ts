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
  // A laptop with a touch screen turns out to be a tablet when a finger is first used. The layout waits for it to lift.
  addEventListener(
    'pointerup',
    ({ pointerType }) => {
      if (touched || pointerType !== 'touch') return;
      touched = true;
      setTimeout(report);
    },
    true,
  );
  report();
}
