// Key combinations, in the spelling that the editor's shortcut table uses.

export const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

const NAMES: Record<string, string> = { ' ': 'space', '+': 'plus' };
const PHYSICAL: Record<string, string> = {
  Backslash: '\\',
  Period: '.',
  Comma: ',',
  Slash: '/',
  BracketLeft: '[',
  BracketRight: ']',
};

/** The key's name. X11 gives Tab another one while Shift is held, which WebKit does not know. */
export function keyOf(event: KeyboardEvent): string {
  return event.code === 'Tab' ? 'Tab' : event.key;
}

/** The combinations that a key press may mean, best first. */
export function chordsOf(event: KeyboardEvent): string[] {
  const primary = event.ctrlKey || event.metaKey;
  const held = (primary ? 'Ctrl+' : '') + (event.altKey ? 'Alt+' : '');
  const shift = event.shiftKey ? 'Shift+' : '';
  const key = NAMES[event.key] ?? keyOf(event).toLowerCase();
  const chords = [held + shift + key];
  // Shift may be needed just to type a symbol, and a layout or Alt may hide the Latin letter on a key.
  const physical = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1]?.toLowerCase() ?? PHYSICAL[event.code];
  const isLatin = /^[a-z]$/.test(key);
  if (/^[^\p{LC}\s]$/u.test(event.key)) chords.push(held + key);
  if (held && physical && !isLatin) chords.push(held + shift + physical);
  return chords;
}

const SYMBOLS: Record<string, string> = {
  Plus: '+',
  Minus: '−',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  ...(isApple ? { Ctrl: '⌘', Alt: '⌥', Shift: '⇧' } : {}),
};

/** A combination as the keyboard's legends show it. */
export function describeChord(chord: string, localize: (key: string) => string): string {
  const legend = (name: string) => {
    const key = `key-${name.toLowerCase()}`;
    return SYMBOLS[name] ?? (localize(key) === key ? name : localize(key));
  };
  return chord
    .split(/\+(?!$)/)
    .map(legend)
    .join(isApple ? '' : '+');
}

/** Whether an input method has taken the key press. */
export function isComposed(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether a text field needs the key press for itself. */
export function editsText(event: KeyboardEvent): boolean {
  if (/^F\d+$/.test(event.key)) return false;
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return true;
  return chordsOf(event).some((chord) => /\+([acvxyzbiu]|arrow.*|home|end|backspace|delete|insert|enter)$/.test(chord));
}

/** Whether a focused control needs the key press for itself. */
export function operatesControl(event: KeyboardEvent): boolean {
  return !event.ctrlKey && !event.metaKey && /^(Tab|Enter| |Arrow.*|Home|End|Page.*)$/.test(keyOf(event));
}
