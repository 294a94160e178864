import { isSpanContextValid, trace } from "@opentelemetry/api";
import type { LogEvent } from "@slf4t/api";
import { checkApis } from "./check-apis.js";

/**
 * An interceptor for `NativeProvider` that adds the active span's `trace_id`, `span_id` and `trace_flags`, the names
 * that OpenTelemetry gives them in formats other than its own. Outside a span it adds nothing.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { NativeProvider } from "slf4t/native";
 * import { traceContext } from "slf4t/otel";
 *
 * setProvider(new NativeProvider({ interceptors: [traceContext()] }));
 * ```
 */
export function traceContext(): (event: LogEvent) => LogEvent {
  checkApis();
  return (event) => {
    const span = trace.getActiveSpan()?.spanContext();
    if (!span || !isSpanContextValid(span)) return event;
    const flags = span.traceFlags.toString(16).padStart(2, "0");
    return event.withAll({ trace_id: span.traceId, span_id: span.spanId, trace_flags: flags });
  };
}
