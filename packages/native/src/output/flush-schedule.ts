import { atExit, serverProcess } from "@slf4t/runtime";

const pending = new Set<() => void>();
const node = serverProcess();

/** Runs `flush` at the end of the tick, or at exit if that comes first, by `process.exit()` or an uncaught error. */
export function flushLater(flush: () => void): void {
  if (pending.size === 0) {
    atExit("flush", flushPending);
    atEndOfTick(flushPending);
  }
  pending.add(flush);
}

/**
 * A test's fake timers may never run what they are given. They cannot replace a promise, so that is the fallback.
 * The fake `nextTick` of Sinon, Jest and Vitest keeps the name, and has a `clock`.
 */
function atEndOfTick(run: () => void): void {
  if (node?.nextTick?.name === "nextTick" && !("clock" in node.nextTick)) node.nextTick(run);
  else void Promise.resolve().then(run);
}

function flushPending(): void {
  for (const flush of pending) {
    flush();
    pending.delete(flush);
  }
}
