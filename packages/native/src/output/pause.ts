export const SHORTEST_PAUSE_MS = 0.1;
const LONGEST_PAUSE_MS = 20;

/** The backoff before the next write: short while it reads, and ever longer while it does not. */
export function nextPause(milliseconds: number, hasRead: boolean): number {
  return hasRead ? SHORTEST_PAUSE_MS : Math.min(milliseconds * 2, LONGEST_PAUSE_MS);
}

/** Blocks the thread without using the processor. Returns the time that took, even if a test has stopped the clock. */
export function sleep(milliseconds: number): number {
  const start = performance.now();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  return Math.max(milliseconds, performance.now() - start);
}

/** A timer that does not keep the program alive. Returns the function that cancels it. */
export function runAfter(milliseconds: number, run: () => void): () => void {
  const timer = setTimeout(run, Math.ceil(milliseconds));
  timer.unref?.();
  return () => clearTimeout(timer);
}
