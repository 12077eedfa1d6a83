// Makes up for what Linux's webview lacks. It ignores `touch-action`, it has no pointer events for fingers before
// version 2.52, and it calls a pen a mouse. The shell tells what the page cannot know, in `gtk_input.rs`.
import { toCanvas } from './canvas/input';

const POINTER_EVENTS = {
  touchstart: 'pointerdown',
  touchmove: 'pointermove',
  touchend: 'pointerup',
  touchcancel: 'pointercancel',
} as const;
/** How far a finger goes before it is clear which way. The webview starts to scroll a little later. */
const SLOP = 6;
/** How long after a touch the webview may repeat it. */
const ECHO_MS = 600;
/** Clear of the ids of mouse and pen. */
const FIRST_ID = 100;
const ERASER = 32;

interface Contact {
  start: Touch;
  action: string;
  /** Whether the page keeps it from the webview. */
  kept: boolean;
}

const contacts = new Map<number, Contact>();
let hasTouchPointers = false;
/** The last touch, and when it was last heard of. */
let last: { contact: Contact; time: number } | undefined;
let pen: { pressure: number; eraser: boolean } | null = null;

function touchAction(target: EventTarget | null): string {
  for (let element = target; element instanceof Element; element = element.parentElement) {
    const action = getComputedStyle(element).touchAction;
    if (action === 'none' || action === 'pan-y') return action;
  }
  return 'auto';
}

function dispatch(type: string, { identifier, clientX, clientY, target }: Touch): void {
  if (hasTouchPointers) return;
  const buttons = type === 'pointerdown' || type === 'pointermove' ? 1 : 0;
  const finger = { pointerType: 'touch', pointerId: FIRST_ID + identifier, buttons, clientX, clientY };
  target.dispatchEvent(new PointerEvent(type, { ...finger, bubbles: true, cancelable: true }));
}

function onTouch(event: TouchEvent): void {
  for (const touch of event.changedTouches) {
    let type: string = POINTER_EVENTS[event.type as keyof typeof POINTER_EVENTS];
    if (type === 'pointerdown') {
      const action = touchAction(touch.target);
      contacts.set(touch.identifier, { start: touch, action, kept: action === 'none' });
    }
    const contact = contacts.get(touch.identifier);
    if (!contact) continue;
    const across = Math.abs(touch.clientX - contact.start.clientX);
    const down = Math.abs(touch.clientY - contact.start.clientY);
    if (!contact.kept && type === 'pointermove' && Math.hypot(across, down) > SLOP) {
      contact.kept = event.defaultPrevented || (contact.action === 'pan-y' && across > down);
      if (!contact.kept) type = 'pointercancel';
    }
    if (contact.kept) event.preventDefault();
    if (type === 'pointerup' || type === 'pointercancel') contacts.delete(touch.identifier);
    last = { contact, time: performance.now() };
    dispatch(type, touch);
  }
}

/**
 * The webview repeats a tap as a mouse and a drag as a wheel. It does so even for a touch that the page keeps, if the
 * page was busy and said so late.
 */
function echoed({ clientX, clientY }: MouseEvent): Contact | undefined {
  const recent = last && performance.now() - last.time < ECHO_MS ? [last.contact] : [];
  const isNear = ({ start }: Contact) => Math.hypot(clientX - start.clientX, clientY - start.clientY) <= 2 * SLOP;
  return [...contacts.values(), ...recent].find(isNear);
}

function onWheel(event: WheelEvent): void {
  if (!echoed(event)?.kept && ![...contacts.values()].some(({ kept }) => kept)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onPointer(event: PointerEvent): void {
  if (!event.isTrusted) return;
  hasTouchPointers ||= event.pointerType === 'touch';
  if (event.pointerType !== 'mouse') return;
  if (echoed(event)) event.stopImmediatePropagation();
  else if (pen) {
    const buttons = pen.eraser && event.buttons ? ERASER : event.buttons;
    const truth = { pointerType: 'pen', pressure: pen.pressure, buttons };
    for (const [name, value] of Object.entries(truth)) Object.defineProperty(event, name, { value });
  }
}

/** It must come before any other listener is added. */
export function completeWebKitGtk(): void {
  if (!navigator.userAgent.includes('Linux') || navigator.userAgent.includes('Android')) return;
  for (const type of Object.keys(POINTER_EVENTS) as (keyof typeof POINTER_EVENTS)[]) {
    addEventListener(type, onTouch, { passive: false });
  }
  for (const type of ['pointerover', 'pointerdown', 'pointermove', 'pointerup', 'pointerleave'] as const) {
    addEventListener(type, onPointer, true);
  }
  addEventListener('wheel', onWheel, { capture: true, passive: false });
  addEventListener('gtkpen', (event) => (pen = (event as CustomEvent<typeof pen>).detail));
  addEventListener('gtklift', ({ timeStamp }) => toCanvas({ type: 'scrollEnd', time: timeStamp }));
}
