import { openSync } from "node:fs";
import { devNull } from "node:os";
import { fiveFields } from "../workloads.js";

export function heapAfterCollection(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The live heap after each million of ten million buffered events, in one tick. */
export async function heapOverTime(isRepeating: boolean): Promise<number[]> {
  const { getLogger, setProvider } = await import("slf4t");
  const { NativeProvider } = await import("slf4t/native");
  setProvider(new NativeProvider({ output: openSync(devNull, "w"), buffered: true }));
  const log = getLogger("shop");
  const sizes: number[] = [];
  for (let index = 1; index <= 10_000_000; index++) {
    if (isRepeating) log.info("request served", fiveFields(index));
    else {
      const named = index % 10 === 0 ? getLogger(`shop/${index}`) : log;
      named.with(`bound${index}`, index).info(`message ${index}`, { [`key${index}`]: { [`inner${index}`]: index } });
    }
    if (index % 1_000_000 === 0) sizes.push(heapAfterCollection());
  }
  return sizes;
}
