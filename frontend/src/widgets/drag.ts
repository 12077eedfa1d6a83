// Dragging with any pointer. HTML's own drag and drop does not serve fingers, and the shell takes it for files.
import { travel } from '../device';

export interface Drag {
  move: (event: PointerEvent) => void;
  drop?: (event: PointerEvent) => void;
  /** Called last, whether it was dropped or cancelled. */
  end?: () => void;
}

const SLOP = 5;
const FINGER_SLOP = 10;
/** A finger that rests this long drags what it is on. One that moves sooner scrolls. */
const HOLD_MS = 300;

/** Follows a press. Once it has moved a little it is a drag, which Escape cancels and which is not also a click. */
export function follow(press: PointerEvent, drag: Drag): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const slop = press.pointerType === 'touch' ? FINGER_SLOP : SLOP;
  let started = false;

  const finish = (dropped?: PointerEvent) => {
    listening.abort();
    if (!started) return;
    const swallow = (click: Event) => click.stopPropagation();
    addEventListener('click', swallow, true);
    setTimeout(() => removeEventListener('click', swallow, true));
    if (dropped) drag.drop?.(dropped);
    drag.end?.();
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void) =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);

  on('pointermove', (event) => {
    started ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > slop;
    if (!started) return;
    event.stopPropagation();
    drag.move(event);
  });
  const keepFromScrolling = (move: TouchEvent) => {
    // A slow tap trembles a little, and must still click.
    if (move.cancelable && move.timeStamp - press.timeStamp > HOLD_MS && travel(move) > SLOP) move.preventDefault();
  };
  addEventListener('touchmove', keepFromScrolling, { ...options, passive: false });
  on('pointerup', finish);
  on('pointercancel', () => finish());
  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    finish();
  };
  addEventListener('keydown', escape, options);
}

/** Lets an element that has `data-index` be dropped on one of its siblings. */
export function reorder(press: PointerEvent, onto: (index: number) => void): void {
  const item = press.currentTarget as HTMLElement;
  let target: HTMLElement | undefined;
  const mark = (next?: HTMLElement) => {
    target?.removeAttribute('data-drop');
    target = next?.parentElement === item.parentElement && next !== item ? next : undefined;
    target?.setAttribute('data-drop', '');
  };
  follow(press, {
    move: ({ clientX, clientY }) =>
      mark(document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-index]') ?? undefined),
    drop: () => target && onto(Number(target.dataset.index)),
    end: mark,
  });
}
