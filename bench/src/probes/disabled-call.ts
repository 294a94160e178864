import { messageAt } from "../workloads.js";

const CALLS = 20_000_000;

/** Nanoseconds and heap bytes for a debug call where the level is Info. */
export async function disabledCall(name: "native" | "pino"): Promise<{ nanoseconds: number; bytes: number }> {
  const log = (await loadFactory(name))();
  const texts = Array.from({ length: 1024 }, (_, index) => messageAt(index));
  const run = (count: number): void => {
    for (let index = 0; index < count; index++) log.debug(texts[index & 1023]);
  };
  for (let round = 0; round < 200; round++) run(10_000);
  const start = performance.now();
  run(CALLS);
  const nanoseconds = ((performance.now() - start) * 1e6) / CALLS;
  // Few enough calls that, did each allocate, no collection would come between and hide it.
  globalThis.gc?.();
  const before = process.memoryUsage().heapUsed;
  run(10_000);
  return { nanoseconds, bytes: Math.max(0, process.memoryUsage().heapUsed - before) / 10_000 };
}

async function loadFactory(name: "native" | "pino"): Promise<() => { debug(text: string): void }> {
  if (name === "pino") return (await import("pino")).default;
  const { getLogger, setProvider } = await import("slf4t");
  setProvider(new (await import("slf4t/native")).NativeProvider());
  return () => getLogger("shop/checkout");
}
