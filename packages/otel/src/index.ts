export { type OtelOptions, OtelProvider } from "./otel-provider.js";
export { traceContext } from "./trace-context.js";
