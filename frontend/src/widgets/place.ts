// Puts a floating element beside something, and keeps it in the window's safe area.
import { isScreenTouched, isUnderFinger, lastTouch } from '../device';
import { isRightToLeft } from '../editor';

export type Side = 'below' | 'beside' | 'under-centre' | 'over-centre';

const MARGIN = 6;
/** How far from the middle of a fingertip something is clear of it. */
export const FINGER_ROOM = 24;

/** The first of the positions at which the element fits, or else the nearest to the first where it does. */
function fit(positions: number[], size: number, low: number, high: number): number {
  const [least, most] = [low + MARGIN, high - MARGIN - size];
  return positions.find((at) => at >= least && at <= most) ?? Math.max(least, Math.min(positions[0] ?? 0, most));
}

/** The window without its notches and its on-screen keyboard. The app's border is as wide as the former. */
function shownArea(): DOMRect {
  const app = document.getElementById('app') ?? document.body;
  const bottom = Math.min(app.clientTop + app.clientHeight, visualViewport?.height ?? Infinity);
  return new DOMRect(app.clientLeft, app.clientTop, app.clientWidth, bottom - app.clientTop);
}

export function place(element: HTMLElement, anchor: DOMRect, side: Side, room = shownArea()): void {
  const { offsetWidth: width, offsetHeight: height } = element;
  const [below, above] = [anchor.bottom + 4, anchor.top - 4 - height];
  const centred = [anchor.left + (anchor.width - width) / 2];
  const { across, down } = {
    below: { across: [anchor.left, anchor.right - width], down: [below, above] },
    beside: { across: [anchor.right + 2, anchor.left - 2 - width], down: [anchor.top - 5] },
    'under-centre': { across: centred, down: [below, above] },
    'over-centre': { across: centred, down: [above, below] },
  }[side];
  if (isRightToLeft()) across.reverse();
  element.style.left = `${Math.round(fit(across, width, room.left, room.right))}px`;
  element.style.top = `${Math.round(fit(down, height, room.top, room.bottom))}px`;
}

/** Places a menu, and never under the finger that opened it, which might tap once more. */
export function placeMenu(menu: HTMLElement, anchor: DOMRect, side: Side): void {
  const [room, touch] = [shownArea(), lastTouch()];
  menu.style.maxHeight = `${room.height - 2 * MARGIN}px`;
  place(menu, anchor, side);
  if (!touch || !isUnderFinger(menu)) return;
  menu.style.maxWidth = `${Math.max(touch.x - room.left, room.right - touch.x) - FINGER_ROOM - 2 * MARGIN}px`;
  place(menu, new DOMRect(touch.x - FINGER_ROOM, menu.offsetTop + 5, 2 * FINGER_ROOM), 'beside');
}

/** A finger that is down hides what is below it, so then the tooltip goes above. */
export function placeTooltip(tip: HTMLElement, anchor: DOMRect, side: Side): void {
  const touch = isScreenTouched() && lastTouch();
  if (touch) place(tip, new DOMRect(touch.x, touch.y - 2 * FINGER_ROOM, 0, 4 * FINGER_ROOM), 'over-centre');
  else place(tip, anchor, side);
}

export function pointOf(event: { clientX: number; clientY: number }): DOMRect {
  return new DOMRect(event.clientX, event.clientY);
}
