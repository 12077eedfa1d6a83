// Where the keyboard goes. It rests on the canvas, and controls borrow it.
import { isRightToLeft } from './editor';

const FOCUSABLE = ':is(button, input, textarea, [tabindex], [contenteditable]):not(:disabled)';

export function focusCanvas(): void {
  document.getElementById('canvas-input')?.focus({ preventScroll: true });
}

/** Remembers the focus, and returns how to give it back. */
export function borrowFocus(): () => void {
  const owner = document.activeElement;
  return () => {
    if (owner instanceof HTMLElement && owner.isConnected && owner !== document.body) owner.focus();
    else focusCanvas();
  };
}

/** For `onmousedown`: a click on the control leaves the keyboard, and any text selection, where it is. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

export function focusables(within: Element): HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((element) => element.getClientRects().length > 0);
}

export function autofocus(element: HTMLElement): void {
  element.focus();
  if (element instanceof HTMLInputElement) element.select();
}

function step<T>(items: T[], index: number, by: number): T | undefined {
  return items.at((index + by) % items.length);
}

/** Moves to the next or previous region of the window. */
export function cycleRegions(by: 1 | -1): void {
  const regions = [...document.querySelectorAll('[data-region]')].filter((region) => focusables(region).length > 0);
  const index = regions.findLastIndex((region) => region.contains(document.activeElement));
  const next = step(regions, Math.max(index, 0), by);
  if (next) focusables(next)[0]?.focus();
}

/** 1 for the arrow key that points along the line of text, -1 for the opposite one, else 0. */
export function inlineStep(event: KeyboardEvent): number {
  const rightward = { ArrowRight: 1, ArrowLeft: -1 }[event.key] ?? 0;
  return isRightToLeft() ? -rightward : rightward;
}

export function blockStep(event: KeyboardEvent): number {
  return { ArrowDown: 1, ArrowUp: -1 }[event.key] ?? 0;
}

/** An attachment that lets the arrow keys walk the controls inside an element, in rows or a grid. */
export function arrowKeys(element: HTMLElement): () => void {
  const walk = (event: KeyboardEvent) => {
    const from = event.target;
    if (!(from instanceof HTMLElement) || from.matches('input, textarea') || event.defaultPrevented) return;
    const items = focusables(element);
    const index = items.indexOf(from);
    const { left, top } = from.getBoundingClientRect();
    const ahead = blockStep(event) > 0 ? items.slice(index + 1) : items.slice(0, index).reverse();
    const inColumn = (item: HTMLElement) => {
      const box = item.getBoundingClientRect();
      return Math.abs(box.top - top) > 8 && box.left < left + 8 && box.right > left + 8;
    };
    const next = inlineStep(event) ? step(items, index, inlineStep(event)) : blockStep(event) && ahead.find(inColumn);
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  element.addEventListener('keydown', walk);
  return () => element.removeEventListener('keydown', walk);
}
