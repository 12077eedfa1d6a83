// Commands: actions with their words, icon, shortcuts and present state.
import { run, t, view } from './editor';
import { describeChord } from './keys';
import type { UiNode } from './protocol';
import type { MenuEntry, MenuItem } from './widgets/menu.svelte';

export interface Command extends MenuItem {
  id: string;
  run: () => void;
}

export function command(id: string): Command | undefined {
  const found = view('commands')?.commands[id];
  const states = view('states');
  if (!found) return undefined;
  return {
    id,
    label: found.label,
    icon: found.icon ?? undefined,
    shortcut: found.shortcuts[0] && describeChord(found.shortcuts[0], t),
    disabled: states?.disabled.includes(id),
    checked: states?.checked[id],
    run: () => run(found.action, found.argument),
  };
}

/** The entries of a menu. A context menu leaves out what cannot be done. */
export function menuEntries(nodes: UiNode[], hideDisabled = false): MenuEntry[] {
  const entries = nodes.flatMap((node): MenuEntry[] => {
    if (node.kind === 'separator') return ['separator'];
    if (node.kind === 'component') return [];
    const item = node.kind === 'command' ? command(node.id) : submenu(node, hideDisabled);
    // A toggle shows a tick or nothing.
    if (item?.checked !== undefined) item.icon = undefined;
    return item && !(hideDisabled && item.disabled) ? [item] : [];
  });
  const single = entries.filter((entry, index) => entry !== 'separator' || (entries[index - 1] ?? entry) !== entry);
  return single.at(-1) === 'separator' ? single.slice(0, -1) : single;
}

function submenu(node: UiNode & { kind: 'menu' }, hideDisabled: boolean): MenuItem {
  const items = menuEntries(node.items, hideDisabled);
  const disabled = items.every((item) => item === 'separator' || item.disabled);
  return { label: node.label, icon: node.icon ?? undefined, items, disabled };
}

export function contextMenu(key: string): MenuEntry[] {
  return menuEntries(view('layout')?.contextMenus[key] ?? [], true);
}

function pathsIn(nodes: UiNode[], menus: string[]): [string, string[]][] {
  return nodes.flatMap((node): [string, string[]][] => {
    if (node.kind === 'menu') return pathsIn(node.items, [...menus, node.label]);
    return node.kind === 'command' ? [[node.id, menus]] : [];
  });
}

/** Every command with the names of the menus that lead to it, in the menu bar's order and then the rest. */
export function allCommands(): (Command & { menus: string[] })[] {
  const paths = Object.fromEntries(pathsIn(view('layout')?.menubar ?? [], []));
  const ids = Object.keys({ ...paths, ...view('commands')?.commands });
  return ids.flatMap((id) => command(id) ?? []).map((found) => ({ ...found, menus: paths[found.id] ?? [] }));
}
