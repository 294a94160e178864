import { Level, type LogEvent } from "@slf4t/api";
import { checkInteger } from "@slf4t/api/internal";
import type { Interceptor } from "./interceptor.js";

/** Ends the process after a Fatal event has been written and all outputs flushed. Does nothing in a browser. */
export function exitOnFatal(exitCode = 1): Interceptor {
  checkInteger("exit code", exitCode, 0, 255);
  const interceptor: Interceptor = (event: LogEvent) => event;
  interceptor.after = (event, provider) => {
    if (event.level < Level.Fatal) return;
    provider.flush();
    globalThis.process?.exit?.(exitCode);
  };
  return interceptor;
}
