import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

// Generous, because it only bounds a failure.
const PATIENCE_MS = 40_000;

/** Polls until `probe` gives something truthy, and returns that. */
export async function until(what, probe) {
  const deadline = Date.now() + PATIENCE_MS;
  let cause;
  while (Date.now() < deadline) {
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`gave up waiting until ${what}`, { cause });
}
