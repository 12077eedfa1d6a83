// The selection's style, as controls read and change it.
import { run, t, view } from '../../editor';
import type { Option } from '../../widgets/Select.svelte';

/** Undefined where the key applies to no selected cell, and null where the cells differ. */
export function valueOf(key: string): string | null | undefined {
  return view('format')?.values[key];
}

/** Sets keys on the selection. An empty value removes its key. */
export function setStyle(entries: Record<string, string>): void {
  run(
    'set-style',
    Object.entries(entries)
      .map((entry) => entry.join('='))
      .join(';'),
  );
}

/** The props of a control for one key. */
export function bound(key: string): { value: string | null | undefined; onchange: (value: string) => void } {
  return { value: valueOf(key), onchange: (value) => setStyle({ [key]: value }) };
}

/** The props of a check box for one key. */
export function switched(
  key: string,
  on = '1',
  off = '0',
): { checked: boolean | null; onchange: (checked: boolean) => void } {
  const value = valueOf(key);
  return {
    checked: value === null ? null : value === on,
    onchange: (checked) => setStyle({ [key]: checked ? on : off }),
  };
}

export interface Preset {
  /** The key of its words. */
  label: string;
  icon?: string;
  /** What the selection has if this is the chosen one, and gets when it is chosen. */
  style: Record<string, string>;
  /** What else is set when it is chosen. */
  also?: Record<string, string>;
}

/** The props of a drop-down whose options each set some keys. */
export function presets(all: Preset[]): { value: string | null; options: Option[]; onchange: (value: string) => void } {
  const chosen = all.find(({ style }) => Object.entries(style).every(([key, value]) => valueOf(key) === value));
  const isMixed = all.some(({ style }) => Object.keys(style).some((key) => valueOf(key) === null));
  return {
    value: chosen?.label ?? (isMixed ? null : t('other')),
    options: all.map(({ label, icon }) => ({ value: label, label: t(label), icon })),
    onchange: (label) => {
      const preset = all.find((preset) => preset.label === label);
      setStyle({ ...preset?.also, ...preset?.style });
    },
  };
}
