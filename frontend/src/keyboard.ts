// Decides whose a key press is: a control's, a shortcut's or the canvas's.
import { forwardKey } from './canvas/input';
import { request, view } from './editor';
import { focusCanvas } from './focus';
import { chordsOf, editsText, isComposed, operatesControl } from './keys';

export function keyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || isComposed(event) || document.querySelector('[aria-modal]')) return;
  const target = event.target as HTMLElement;
  // The focus falls to the body when its element goes away.
  if (target === document.body) focusCanvas();
  const onCanvas = target === document.body || (target.id === 'canvas-input' && !target.dataset.typing);
  if (!onCanvas && event.key === 'Escape') return focusCanvas();
  const inText = !onCanvas && target.matches('input, textarea, [contenteditable]');
  if (inText ? editsText(event) : !onCanvas && operatesControl(event)) return;

  const chord = chordsOf(event).find((chord) => view('commands')?.chords.includes(chord));
  const copiesText = chord === 'Ctrl+c' && !onCanvas && getSelection()?.isCollapsed === false;
  if (chord && !copiesText) {
    event.preventDefault();
    request({ type: 'shortcut', chord });
  } else if (onCanvas) {
    // A character goes on to the label field, which starts a label with it. Space is for panning.
    const isText = /^(\S|Dead|Process|Unidentified)$/u.test(event.key);
    if (!isText || (event.ctrlKey && !event.altKey)) event.preventDefault();
    forwardKey(event);
  }
}
