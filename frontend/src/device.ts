// What kind of device this is, which the editor is told whenever it changes, and where a finger last was.
import { request } from './editor';

const dark = matchMedia('(prefers-color-scheme: dark)');
const coarse = matchMedia('(pointer: coarse)');
const narrow = matchMedia('(max-width: 959px)');
let touched = false;
let lastPress: PointerEvent | undefined;
const fingers = new Set<number>();
let isPenDown = false;
/** Whether the last contact landed during a stroke, and so is the hand that holds the pen. */
let isPalm = false;

/** Where the last press began or ended, unless it was a mouse's. */
export function lastTouch(): DOMPoint | undefined {
  return lastPress && lastPress.pointerType !== 'mouse'
    ? new DOMPoint(lastPress.clientX, lastPress.clientY)
    : undefined;
}

export function isUnderFinger(element: Element): boolean {
  const [touch, { left, top, right, bottom }] = [lastTouch(), element.getBoundingClientRect()];
  return !!touch && touch.x >= left && touch.x <= right && touch.y >= top && touch.y <= bottom;
}

/** How far a finger has moved from where it landed. */
export function travel(move: TouchEvent): number {
  const finger = move.changedTouches[0];
  return finger && lastPress ? Math.hypot(finger.clientX - lastPress.clientX, finger.clientY - lastPress.clientY) : 0;
}

export function isScreenTouched(): boolean {
  return fingers.size > 0;
}

function notePress(event: PointerEvent): void {
  lastPress = event;
  if (event.type === 'pointerdown') isPalm = isPenDown && event.pointerType === 'touch';
  if (event.pointerType === 'pen') isPenDown = event.type === 'pointerdown';
  if (event.type === 'pointerdown' && event.pointerType === 'touch') fingers.add(event.pointerId);
  else fingers.delete(event.pointerId);
}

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
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const) addEventListener(type, notePress, true);
  addEventListener('click', (event) => isPalm && event.detail > 0 && event.stopPropagation(), true);
  // Only the canvas zooms, never the chrome.
  addEventListener('wheel', (event) => event.ctrlKey && event.preventDefault(), { passive: false });
  addEventListener('gesturestart', (event) => event.preventDefault());
  report();
}
