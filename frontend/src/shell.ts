// The only calls into the Tauri shell.
import { Channel, invoke } from '@tauri-apps/api/core';

import type { Request, Update } from './protocol';

const queue: Request[] = [];
let sending = false;

/** Subscribes to the editor, which answers with its whole state. */
export async function connect(receive: (update: Update) => void): Promise<void> {
  await invoke('connect', { updates: new Channel<Update[]>((batch) => batch.forEach(receive)) });
}

/**
 * Sends requests in order: one call is in flight, and the rest wait as a batch. `absorb` may fold the request into
 * the last one waiting by returning what stands for both.
 */
export function send(request: Request, absorb?: (last: Request) => Request | undefined): void {
  const last = queue.at(-1);
  const both = last && absorb?.(last);
  if (both) queue[queue.length - 1] = both;
  else queue.push(request);
  if (!sending) void drain();
}

async function drain(): Promise<void> {
  sending = true;
  while (queue.length > 0) {
    await invoke('send', { requests: queue.splice(0) }).catch(console.error);
  }
  sending = false;
}

/** Says where the canvas lies under the page, in CSS pixels. */
export function placeCanvas({ x, y, width, height }: DOMRect): void {
  invoke('place_canvas', { x, y, width, height, pixelRatio: devicePixelRatio }).catch(console.error);
}
