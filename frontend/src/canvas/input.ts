// Turns DOM events into the editor's raw input. Every gesture is recognised there.
import { isScreenTouched } from '../device';
import type { CanvasRequest, Modifiers, PointerKind, PointerPhase, Request } from '../protocol';
import { send } from '../shell';

const LINE_PIXELS = 40;
const PAGE_PIXELS = 600;

let area = new DOMRect();

/** Says where the canvas is, so that no event has to measure it. */
export function setCanvasArea(rect: DOMRect): void {
  area = rect;
}

export function toCanvas(request: CanvasRequest): void {
  send({ area: 'canvas', ...request });
}

export function canvasPoint({ clientX, clientY }: { clientX: number; clientY: number }): [number, number] {
  return [clientX - area.x, clientY - area.y];
}

/** A box on the canvas, in the window's coordinates. */
export function windowRect(x: number, y: number, width = 0, height = 0): DOMRect {
  return new DOMRect(area.x + x, area.y + y, width, height);
}

/** A box in the window, as the editor takes it. */
export function canvasBox({ x, y, width, height }: DOMRect): [number, number, number, number] {
  return [x - area.x, y - area.y, width, height];
}

function modifiersOf(event: MouseEvent | KeyboardEvent): Modifiers {
  return { shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey, alt: event.altKey };
}

export function forwardPointer(phase: PointerPhase, event: PointerEvent): void {
  const [x, y] = canvasPoint(event);
  const kind: PointerKind = event.pointerType === 'touch' || event.pointerType === 'pen' ? event.pointerType : 'mouse';
  const skipped = phase === 'move' && event.buttons ? (event.getCoalescedEvents?.().slice(0, -1) ?? []) : [];
  const request = {
    area: 'canvas',
    type: 'pointer',
    phase,
    id: event.pointerId,
    kind,
    x,
    y,
    buttons: event.buttons,
    modifiers: modifiersOf(event),
    pressure: event.pressure,
    contact: Math.max(event.width, event.height),
    time: event.timeStamp,
    coalesced: skipped.map((move): [number, number, number] => [...canvasPoint(move), move.pressure]),
  } satisfies Request;
  send(request, (last) => {
    if (last.area !== 'canvas' || last.type !== 'pointer' || last.phase !== 'move' || phase !== 'move') return;
    if (last.id !== request.id || last.buttons !== request.buttons) return;
    // Ink needs every point of a stroke, so a move that is replaced lives on among the coalesced ones.
    if (last.buttons) request.coalesced.unshift(...last.coalesced, [last.x, last.y, last.pressure]);
    return request;
  });
}

function forwardWheel(event: WheelEvent): void {
  event.preventDefault();
  const [x, y] = canvasPoint(event);
  const pixels = [1, LINE_PIXELS, PAGE_PIXELS][event.deltaMode] ?? 1;
  const [deltaX, deltaY] = [event.deltaX * pixels, event.deltaY * pixels];
  toCanvas({ type: 'wheel', x, y, deltaX, deltaY, time: event.timeStamp, modifiers: modifiersOf(event) });
}

export function panBy(deltaX: number, deltaY: number): void {
  const modifiers = { shift: false, ctrl: false, alt: false };
  if (deltaX || deltaY) toCanvas({ type: 'wheel', x: 0, y: 0, deltaX, deltaY, time: 0, modifiers });
}

export function forwardKey(event: KeyboardEvent): void {
  const down = event.type === 'keydown';
  const modifiers = modifiersOf(event);
  // WebKitGTK reports the modifiers as they were before the event.
  const own = ({ Shift: 'shift', Control: 'ctrl', Meta: 'ctrl', Alt: 'alt' } as const)[event.key];
  if (own) modifiers[own] = down;
  toCanvas({ type: 'key', key: event.key, down, modifiers });
}

interface GestureEvent extends MouseEvent {
  scale: number;
}

/** An attachment for the wheel, and for the pinches that WebKit reports in events of their own. */
export function trackpad(element: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  let scale = 1;
  const pinch = (event: Event) => {
    const gesture = event as GestureEvent;
    event.preventDefault();
    const [x, y] = canvasPoint(gesture);
    // On a touch screen the fingers arrive as pointers too, and the pinch would count twice.
    if (event.type === 'gesturechange' && !isScreenTouched()) {
      toCanvas({ type: 'pinch', x, y, scale: gesture.scale / scale });
    }
    scale = gesture.scale;
  };
  element.addEventListener('wheel', forwardWheel, options);
  element.addEventListener('gesturestart', pinch, options);
  element.addEventListener('gesturechange', pinch, options);
  return () => listening.abort();
}

function base64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*?,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Hands over what was pasted or dropped: its files, or else its text. */
export async function forwardTransfer(transfer: DataTransfer | null, at: [number, number] | null): Promise<void> {
  const files = [...(transfer?.files ?? [])];
  const text = transfer?.getData('text/plain') || transfer?.getData('text/uri-list');
  if (text && files.length === 0) toCanvas({ type: 'paste', text, at });
  for (const file of files) {
    if (file.type.startsWith('image/')) toCanvas({ type: 'pasteImage', base64: await base64(file), at });
    else toCanvas({ type: 'paste', text: await file.text(), at });
  }
}
