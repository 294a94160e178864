const pending = new Set<() => void>();
let isListening = false;
let hasExited = false;

// Taken now, before a test's fake timers can replace them.
const atEndOfTick: (run: () => void) => void = globalThis.process?.nextTick ?? globalThis.queueMicrotask;

// Read once, as the global is behind a getter.
const node = globalThis.process as { _exiting?: boolean } | undefined;

/** Whether the exit handlers have begun, after which no tick ends. Our own handler may have been added too late to run. */
export function isExiting(): boolean {
  return hasExited || node?._exiting === true;
}

/** Runs `flush` at the end of the tick, or at exit if that comes first, by `process.exit()` or an uncaught error. */
export function flushLater(flush: () => void): void {
  if (!isListening) {
    isListening = true;
    // First in line, because a handler that throws or exits keeps the rest from running.
    globalThis.process?.prependListener?.("exit", () => {
      hasExited = true;
      flushPending();
    });
  }
  if (pending.size === 0) atEndOfTick(flushPending);
  pending.add(flush);
}

function flushPending(): void {
  for (const flush of pending) {
    flush();
    pending.delete(flush);
  }
}
