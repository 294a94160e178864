import { Level, type LogEvent } from "@slf4t/api";
import { checkInteger } from "@slf4t/api/internal/options";
import { serverProcess } from "@slf4t/runtime";
import { isInWorker } from "../in-worker.js";
import type { Interceptor } from "./interceptor.js";

/**
 * Ends the process after a Fatal event has been written and all outputs flushed. In a worker it ends the worker, as an
 * uncaught error would: the parent gets an `error` event. Does nothing in a browser or on an edge runtime.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { exitOnFatal, NativeProvider } from "slf4t/native";
 *
 * setProvider(new NativeProvider({ interceptors: [exitOnFatal()] }));
 * ```
 */
export function exitOnFatal(exitCode = 1): Interceptor {
  checkInteger("exit code", exitCode, 0, 255);
  const interceptor: Interceptor = (event: LogEvent) => event;
  interceptor.after = (event, provider) => {
    const node = event.level >= Level.Fatal ? serverProcess() : undefined;
    if (!node) return;
    provider.flush();
    if (isInWorker() && exitCode !== 0) failWorker(node, exitCode);
    node.exit(exitCode);
  };
  return interceptor;
}

/**
 * A worker's `process.exit` ends only its thread, and a parent that does not ask for the code never learns of it.
 * Throwing would let a `catch` go on with the work, so this calls Node's handler of uncaught errors.
 */
function failWorker(node: NodeJS.Process & { _fatalException?(error: Error): unknown }, exitCode: number): void {
  node.removeAllListeners("uncaughtException");
  node.prependListener("exit", () => {
    node.exitCode = exitCode;
  });
  const error = new Error("A worker logged a Fatal event, and exitOnFatal() has ended it.");
  node._fatalException?.(Object.assign(error, { exitCode }));
}
