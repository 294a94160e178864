import type { InspectOptions } from "node:util";
import type { Inspect } from "@slf4t/values";

/** `inspect`, for a `InspectSanitizer` whose reader has `options`. The copy looks only at as many items as these say are shown. */
export function withDefaults(inspect: Inspect, options: InspectOptions): Inspect {
  const defaultOptions = { ...inspect.defaultOptions, ...options };
  return Object.assign(inspect.bind(undefined), { defaultOptions }) as Inspect;
}
