// The colours on offer. Tints and their outlines match those in draw.io files, so that new cells blend in.

export const SWATCHES = [
  ['#ffffff', '#f5f5f5', '#e0e0e0', '#b3b3b3', '#808080', '#666666', '#333333', '#000000'],
  ['#f8cecc', '#ffe6cc', '#fff2cc', '#d5e8d4', '#b0e3e6', '#dae8fc', '#e1d5e7', '#fad9e6'],
  ['#ea6b66', '#ffb570', '#ffd966', '#97d077', '#67c6cb', '#7ea6e0', '#c3abd0', '#f19cc0'],
  ['#b85450', '#d79b00', '#d6b656', '#82b366', '#0e8088', '#6c8ebf', '#9673a6', '#c2578a'],
  ['#c62828', '#e65100', '#9a7400', '#2e7d32', '#00595e', '#1d54cf', '#5e35b1', '#ad1457'],
].flat();

/** Fill and outline that go together, by the name of their hue. */
export const SCHEMES = [
  { name: 'white', fill: '#ffffff', stroke: '#000000' },
  { name: 'grey', fill: '#f5f5f5', stroke: '#666666' },
  { name: 'blue', fill: '#dae8fc', stroke: '#6c8ebf' },
  { name: 'green', fill: '#d5e8d4', stroke: '#82b366' },
  { name: 'yellow', fill: '#fff2cc', stroke: '#d6b656' },
  { name: 'orange', fill: '#ffe6cc', stroke: '#d79b00' },
  { name: 'red', fill: '#f8cecc', stroke: '#b85450' },
  { name: 'purple', fill: '#e1d5e7', stroke: '#9673a6' },
];

/** `#rrggbb` from three or six hexadecimal digits. */
export function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}
