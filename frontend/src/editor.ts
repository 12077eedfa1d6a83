// The editor as the components see it: its latest view models, and ways to ask it for something.
import { flushSync } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';

import type { ChromeRequest, Update } from './protocol';
import { send } from './shell';

type Views = { [U in Update as U['type']]: U };
type Listener = (update: never) => void;

const latest = new SvelteMap<string, unknown>();
const listeners = new Set<{ type: string; listener: Listener }>();

export function receive(update: Update): void {
  latest.set(update.type, update);
  // The listener may be in a part that the last update opened.
  if (update.type === 'show' || update.type === 'toast') flushSync();
  for (const { type, listener } of [...listeners]) if (type === update.type) listener(update as never);
}

/** The last update of a type. Reading it is reactive. */
export function view<T extends keyof Views>(type: T): Views[T] | undefined {
  return latest.get(type) as Views[T] | undefined;
}

/** Hears every update of a type, until the returned function is called. */
export function listen<T extends keyof Views>(type: T, listener: (update: Views[T]) => void): () => void {
  const entry = { type, listener };
  listeners.add(entry);
  return () => listeners.delete(entry);
}

export function request(request: ChromeRequest): void {
  send({ area: 'chrome', ...request });
}

export function run(key: string, argument?: string | number | null): void {
  send({ area: 'action', key, argument: argument?.toString() });
}

/** The message `ui-KEY` of the bundles. */
export function t(key: string): string {
  return view('strings')?.messages[key] ?? key;
}

export function isRightToLeft(): boolean {
  return view('strings')?.rightToLeft ?? false;
}
