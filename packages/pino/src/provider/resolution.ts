import type { LogEvent } from "@slf4t/api";
import { createResolver, type Resolver } from "@slf4t/api/spi";
import { createLazyEvaluator, type LazyEvaluator } from "@slf4t/values";

/** The two ways to compute the deferred values of one event. Between them, each lazy value runs once. */
export interface Resolution {
  /** Leaves formatted text deferred. */
  readonly evaluate: LazyEvaluator;
  readonly resolve: Resolver;
}

export function resolutionOf(event: LogEvent, evaluate = createLazyEvaluator(event)): Resolution {
  const resolve = createResolver(event);
  return { evaluate, resolve: (value, rules) => resolve(evaluate(value), rules) };
}
