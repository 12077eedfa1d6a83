// The one open menu. `Menus.svelte` draws it.
import { borrowFocus } from '../focus';
import type { Side } from './place';

export interface MenuItem {
  id?: string;
  label: string;
  icon?: string;
  shortcut?: string;
  disabled?: boolean;
  checked?: boolean;
  items?: MenuEntry[];
  run?: () => void;
}

export type MenuEntry = MenuItem | 'separator';

export interface Menu {
  entries: MenuEntry[];
  /** The control that opens it, or a place. */
  anchor: HTMLElement | DOMRect;
  side?: Side;
  /** Whether the keyboard opened it, so that an item starts out focused. */
  byKeyboard?: boolean;
  /** Goes to the next or previous menu of a menu bar. */
  sideways?: (by: number) => void;
}

let current = $state.raw<Menu>();
let restoreFocus: (() => void) | undefined;

export function currentMenu(): Menu | undefined {
  return current;
}

export function openMenu(menu: Menu): void {
  if (menu.entries.length === 0) return;
  restoreFocus ??= borrowFocus();
  current = menu;
}

export function closeMenu(): void {
  current = undefined;
  restoreFocus?.();
  restoreFocus = undefined;
}

/** For a button's `onclick`. */
export function toggleMenu(event: MouseEvent, entries: MenuEntry[]): void {
  const anchor = event.currentTarget as HTMLElement;
  if (current?.anchor === anchor) closeMenu();
  else openMenu({ entries, anchor, byKeyboard: event.detail === 0 });
}
