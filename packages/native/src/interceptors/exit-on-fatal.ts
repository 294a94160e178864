import { Level, type LogEvent } from "@slf4t/api";
import { checkInteger } from "@slf4t/api/internal/options";
import { exitProcess } from "@slf4t/runtime";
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
    if (event.level < Level.Fatal) return;
    provider.flush();
    exitProcess(exitCode, "A worker logged a Fatal event, and exitOnFatal() has ended it.");
  };
  return interceptor;
}
