import type { InspectOptions } from "node:util";
import type { Inspect } from "@slf4t/values";

/** `inspect` with other default options. An `InspectSanitizer` reads them, and copies only the items that will be shown. */
export function withDefaults(inspect: Inspect, options: InspectOptions): Inspect {
  const defaultOptions = { ...inspect.defaultOptions, ...options };
  return Object.assign(inspect.bind(undefined), { defaultOptions }) as Inspect;
}
