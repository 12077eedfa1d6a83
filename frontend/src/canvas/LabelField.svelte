<!--
  The canvas's keyboard focus, and the label being edited: one element. While no label is open it is unseen but
  editable, so the first keystroke already reaches the input method, and opening it disturbs no composition.
-->
<script lang="ts">
  import { flushSync } from 'svelte';

  import { listen, request, t, view } from '../editor';
  import { chordsOf, isApple, isComposed, keyOf } from '../keys';
  import type { LabelField } from '../protocol';
  import { canvasBox, forwardTransfer, toCanvas } from './input';
  import LabelBar from './LabelBar.svelte';
  import { applyStyles, fill, format, fromDom } from './richText';

  const COMMANDS: Record<string, string> = {
    'Ctrl+b': 'bold',
    'Ctrl+i': 'italic',
    'Ctrl+u': 'underline',
    'Ctrl+z': 'undo',
    'Ctrl+y': 'redo',
    'Ctrl+Shift+z': 'redo',
    'Alt+enter': 'insertLineBreak',
  };
  const PARKING_DELAY = 500;
  const FLEX: Record<string, string> = { left: 'flex-start', top: 'flex-start', right: 'flex-end', bottom: 'flex-end' };

  let input = $state<HTMLElement>();
  let field = $state.raw<LabelField | null>(null);
  /** Whether keys are text. It is so from the first keystroke, before the editor has answered. */
  let typing = $state(false);
  let parking: number | undefined;
  let session: number | undefined;

  function reset() {
    [field, typing] = [null, false];
    parkCaret();
    if (input) fill(input, []);
  }

  /** Updates lag behind the keyboard, so one may be about a label that was already finished here. */
  function show(next: LabelField | null) {
    const isNew = next?.session !== session;
    session = next?.session;
    if (!next) {
      if (field || !isNew) reset();
    } else if (isNew ? next.content || typing : field) {
      [field, typing] = [next, true];
      if (isNew) open(next);
    }
  }

  function open({ content }: LabelField) {
    if (!input) return;
    flushSync();
    if (!content) return report();
    // Android shows its keyboard when an element gains the focus. iOS does when the focused one's `inputmode` changes.
    if (!isApple) input.blur();
    fill(input, content);
    input.focus({ preventScroll: true });
    getSelection()?.selectAllChildren(input);
  }

  function report() {
    if (!input || !typing) return;
    applyStyles(input);
    toCanvas({ type: 'labelInput', content: fromDom(input) });
    if (field) reportCaret(field, input);
  }

  /** The editor keeps the caret in view. It is given from the field's middle, which holds while the page glides. */
  function reportCaret({ center, zoom }: LabelField, input: HTMLElement) {
    const selection = getSelection();
    const text = input.getBoundingClientRect();
    // An empty line has no box, and is nearly always the last.
    const line = selection?.rangeCount ? selection.getRangeAt(0).getClientRects()[0] : undefined;
    const [x, y, width, height] = canvasBox(line ?? new DOMRect(text.x, text.bottom));
    toCanvas({ type: 'caret', bounds: [(x - center[0]) / zoom, (y - center[1]) / zoom, width / zoom, height / zoom] });
  }

  function finish(commit: boolean) {
    toCanvas({ type: 'labelDone', commit });
    reset();
  }

  function startTyping() {
    if (typing) return;
    typing = true;
    toCanvas({ type: 'startTyping' });
  }

  function onbeforeinput(event: InputEvent) {
    if (/^insert(Text|CompositionText|FromComposition)$/.test(event.inputType)) startTyping();
    else if (!typing) event.preventDefault();
  }

  function applyFormat(command: string, value?: string | null) {
    if (!input) return;
    input.focus({ preventScroll: true });
    format(input, command, value);
    report();
  }

  /**
   * Even an unseen caret blinks, which keeps an idle window awake, so it is taken away until the next key press.
   * Apple's input methods need it to stay.
   */
  function parkCaret() {
    clearTimeout(parking);
    parking = window.setTimeout(() => {
      if (!typing && !isApple && document.activeElement === input) getSelection()?.removeAllRanges();
    }, PARKING_DELAY);
  }

  function onkeydown(event: KeyboardEvent) {
    if (!typing && input) getSelection()?.collapse(input);
    if (!typing || isComposed(event)) return;
    const chords = chordsOf(event);
    const command = chords.flatMap((chord) => COMMANDS[chord] ?? [])[0];
    if (command) applyFormat(command);
    else if (event.key === 'Escape') finish(!event.shiftKey && !event.ctrlKey);
    else if (keyOf(event) === 'Tab' || event.key === 'F2' || chords.includes('Ctrl+enter')) finish(true);
    else return;
    event.preventDefault();
    if (keyOf(event) === 'Tab') request({ type: 'shortcut', chord: chords[0] ?? '' });
  }

  function onpaste(event: ClipboardEvent) {
    event.preventDefault();
    if (typing) applyFormat('insertText', event.clipboardData?.getData('text/plain'));
    else void forwardTransfer(event.clipboardData, null);
  }

  $effect(() => listen('labelField', (update) => show(update.field)));
  $effect(() => listen('formatLabel', ({ command, value }) => applyFormat(command, value)));
</script>

<svelte:document onselectionchange={parkCaret} />

<div
  class="box"
  class:open={field}
  dir="ltr"
  style:left="{field?.center[0] ?? 0}px"
  style:top="{field?.center[1] ?? 0}px"
  style:width="{field?.size[0] ?? 0}px"
  style:height="{field?.size[1] ?? 0}px"
  style:transform="translate(-50%, -50%) rotate({field?.rotation ?? 0}deg) scale({field?.zoom ?? 1})"
  style:justify-content={FLEX[field?.align ?? ''] ?? 'center'}
  style:align-items={FLEX[field?.verticalAlign ?? ''] ?? 'center'}
>
  <div
    bind:this={input}
    id="canvas-input"
    class="selectable on-paper"
    class:wrap={field?.wrap && field.size[0] > 0}
    dir={field?.direction as 'ltr' | 'rtl' | 'auto' | undefined}
    contenteditable="true"
    role="textbox"
    tabindex="0"
    aria-multiline="true"
    aria-label={t(field ? 'label' : 'canvas')}
    inputmode={field || !view('workspace')?.touch ? 'text' : 'none'}
    spellcheck="false"
    data-typing={typing || undefined}
    style:font-family={field?.fontFamily}
    style:font-size="{field?.fontSize ?? 12}px"
    style:font-weight={field?.bold ? 'bold' : 'normal'}
    style:font-style={field?.italic ? 'italic' : 'normal'}
    style:text-decoration={field?.underline ? 'underline' : 'none'}
    style:text-align={field?.align}
    style:color={field?.color}
    style:background-color={field?.background}
    style:--hairline="{1 / (field?.zoom ?? 1)}px"
    {onbeforeinput}
    {onkeydown}
    {onpaste}
    oninput={report}
    oncompositionstart={startTyping}
    onclick={(event) => event.preventDefault()}
  ></div>
</div>

{#if field && input}<LabelBar {field} {input} {applyFormat} {finish} />{/if}

<style>
  .box {
    position: absolute;
    display: flex;
    opacity: 0;
    pointer-events: none;
  }

  .open {
    opacity: 1;
  }

  #canvas-input {
    flex: none;
    /* The canvas sets text this much lower than a webview does. */
    translate: 0 1px;
    min-width: 4px;
    line-height: 1.2;
    color-scheme: light;
    white-space: nowrap;
  }

  .open #canvas-input {
    outline: var(--hairline) solid var(--accent);
    outline-offset: 2px;
    cursor: text;
    pointer-events: auto;
  }

  /* Tables are often made to fill their shape. */
  #canvas-input:has(> :global(:is([width='100%'], [style*='width: 100%']))) {
    width: 100%;
  }

  #canvas-input:has(> :global(:is([height='100%'], [style*='height: 100%']))) {
    height: 100%;
  }

  #canvas-input.wrap {
    max-width: 100%;
    white-space: normal;
    overflow-wrap: normal;
  }
</style>
