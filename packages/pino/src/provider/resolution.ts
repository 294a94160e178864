import type { LogEvent } from "@slf4t/api";
import { createResolver, type Resolver } from "@slf4t/api/spi";
import { createSettler, type Settler } from "@slf4t/values";

/** The two ways to work out the deferred values of one event. Between them, each lazy value runs once. */
export interface Resolution {
  /** Leaves formatted text deferred. */
  readonly settle: Settler;
  readonly resolve: Resolver;
}

export function resolutionOf(event: LogEvent, settle = createSettler(event)): Resolution {
  const resolve = createResolver(event);
  return { settle, resolve: (value, rules) => resolve(settle(value), rules) };
}
