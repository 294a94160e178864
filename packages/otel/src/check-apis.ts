import { trace } from "@opentelemetry/api";
import { logs } from "@opentelemetry/api-logs";

/** Throws if a peer is too old. Neither exposes its version, so this looks for the functions that are used. */
export function checkApis(): void {
  if (typeof trace.getActiveSpan !== "function") {
    throw new Error("The installed @opentelemetry/api has no trace.getActiveSpan. Use version 1.4 or later.");
  }
  if (typeof logs.getLogger("slf4t").emit !== "function") {
    throw new Error("The loggers of the installed @opentelemetry/api-logs have no emit. Use version 0.200 or later.");
  }
}
