// Puts a floating element beside something, and keeps it in the window.
import { isRightToLeft } from '../editor';

export type Side = 'below' | 'beside' | 'under-centre' | 'over-centre';

const MARGIN = 6;

/** The first of the positions at which the element fits, or else the nearest to the first where it does. */
function fit(positions: number[], size: number, low: number, high: number): number {
  const [least, most] = [low + MARGIN, high - MARGIN - size];
  return positions.find((at) => at >= least && at <= most) ?? Math.max(least, Math.min(positions[0] ?? 0, most));
}

function shownArea(): DOMRect {
  return new DOMRect(0, 0, innerWidth, visualViewport?.height ?? innerHeight);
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

export function pointOf(event: { clientX: number; clientY: number }): DOMRect {
  return new DOMRect(event.clientX, event.clientY);
}
