import type { LogEvent } from "@slf4t/api";
import { createResolver, type Resolver } from "@slf4t/api/spi";
import { createLazyEvaluator, type LazyEvaluator } from "@slf4t/values";

/** The two ways to work out the deferred values of one event. Between them, each lazy value runs once. */
export interface Resolution {
  /** Leaves formatted text deferred. */
  readonly settle: LazyEvaluator;
  readonly resolve: Resolver;
}

export function resolutionOf(event: LogEvent, settle = createLazyEvaluator(event)): Resolution {
  const resolve = createResolver(event);
  return { settle, resolve: (value, rules) => resolve(settle(value), rules) };
}
