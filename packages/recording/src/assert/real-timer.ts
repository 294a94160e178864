import { builtinModule } from "@slf4t/runtime";

type WaitAsync = (
  cell: Int32Array,
  index: number,
  value: number,
  timeout: number,
) => { value: Promise<string> | string };

// Taken at load, so that fake timers which come later do not reach them.
const { setTimeout, clearTimeout } = globalThis;

/**
 * Calls `onTimeout` after real milliseconds, and gives the function that cancels it. Fake timers may have been
 * installed before this module loaded, and in `node:timers` too, but none of them fakes a wait on shared memory.
 */
export function startRealTimer(milliseconds: number, onTimeout: () => void): () => void {
  const { waitAsync } = Atomics as { waitAsync?: WaitAsync };
  const threads = builtinModule<typeof import("node:worker_threads")>("worker_threads");
  if (!waitAsync || !threads?.MessageChannel || typeof SharedArrayBuffer !== "function") {
    const timer = setTimeout(onTimeout, milliseconds);
    return () => clearTimeout(timer);
  }
  const cell = new Int32Array(new SharedArrayBuffer(4));
  // The wait does not keep the program alive, and a port that listens does.
  const port = new threads.MessageChannel().port1.on("message", () => undefined);
  // A wait of 0 would end before anything else has had a turn.
  Promise.resolve(waitAsync(cell, 0, 0, Math.max(1, milliseconds)).value).then((outcome) => {
    port.close();
    if (outcome === "timed-out") onTimeout();
  });
  return () => void Atomics.notify(cell, 0);
}
