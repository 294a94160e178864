import { INSPECT } from "@slf4t/runtime";
import { isObject } from "../objects/kind.js";
import { readProperty, threw } from "../objects/threw.js";
import { BASIC_RULES, type Resolver } from "../rules/value-rules.js";
import type { PartFormat } from "../text/format-text.js";

/**
 * Return this from a lazy value to leave its field out.
 *
 * @example
 * const coupons = new Map<number, string>();
 * log.info("paid", { coupon: lazy(() => coupons.get(17) ?? EXCLUDE) });
 */
export const EXCLUDE: unique symbol = Symbol.for("slf4t.exclude");

/** A value that is computed when its event is written, and never if the level is disabled. */
export interface Deferred {
  /** Lets copies of slf4t recognize each other's deferred values. */
  readonly [Symbol.toStringTag]: "slf4t.Deferred";
}

const COMPUTE = Symbol.for("slf4t.compute");
export const TEXT = Symbol.for("slf4t.text");

/** Text that is not formatted yet, so that each provider can format it under its own rules. */
export interface DeferredText extends Deferred {
  /** Released copies of slf4t read these keys. */
  readonly [TEXT]: { readonly wording: PartFormat; readonly args: readonly unknown[] };
}

const placeholder = (): string => "[deferred]";
const PROTOTYPE = { [Symbol.toStringTag]: "slf4t.Deferred", toJSON: placeholder, [INSPECT]: placeholder };

export function defer(compute: (event: never) => unknown): Deferred {
  const deferred = Object.create(PROTOTYPE);
  deferred[COMPUTE] = compute;
  return deferred;
}

export function deferText(format: PartFormat, args: readonly unknown[]): DeferredText {
  // An older copy of slf4t ignores `TEXT`, and computes this like any other value.
  const deferred = defer((event: object) => format(args, createResolver(event), BASIC_RULES));
  return Object.assign(deferred, { [TEXT]: { wording: format, args } });
}

/**
 * A value that is computed only if its event is logged. `compute` runs once for each such event.
 *
 * @example
 * const cart = [{ sku: "tea" }, { sku: "cup" }];
 * log.debug("cart loaded", { skus: lazy(() => cart.map((item) => item.sku)) });
 */
export function lazy(compute: () => unknown): Deferred {
  return defer(() => compute());
}

export function isDeferred(value: unknown): value is Deferred {
  return isObject(value) && readProperty(value, Symbol.toStringTag) === "slf4t.Deferred";
}

export function isDeferredText(value: unknown): value is DeferredText {
  return isDeferred(value) && TEXT in value;
}

/** The key under which an event that goes to several providers carries the results of its lazy values. */
export const RESULTS = Symbol.for("slf4t.results");

/** The results are kept by level, as a value may depend on the level and an interceptor may change it. */
export type HasResults = { [RESULTS]?: Record<number, Map<unknown, unknown>> | undefined };

/** Like a resolver, but it leaves deferred text as it is. */
export type LazyEvaluator = (value: unknown) => unknown;

export function createLazyEvaluator(event: object): LazyEvaluator {
  let results: Map<unknown, unknown> | undefined;
  const evaluate: LazyEvaluator = (value) => {
    if (!isDeferred(value) || TEXT in value) return value === EXCLUDE ? undefined : value;
    results ??= (event as HasResults)[RESULTS]?.[(event as { level: number }).level] ?? new Map();
    if (!results.has(value)) {
      try {
        results.set(value, evaluate((value as unknown as { [COMPUTE](event: object): unknown })[COMPUTE](event)));
      } catch (thrown) {
        results.set(value, threw(thrown));
      }
    }
    return results.get(value);
  };
  return evaluate;
}

export function resolverOf(evaluate: LazyEvaluator): Resolver {
  const resolve: Resolver = (given, rules = BASIC_RULES) => {
    const value = evaluate(given);
    try {
      return isDeferredText(value) ? value[TEXT].wording(value[TEXT].args, resolve, rules) : value;
    } catch (thrown) {
      // Text that is one of its own arguments overflows the stack.
      return threw(thrown);
    }
  };
  return resolve;
}

/**
 * For providers: gives a function that computes the lazy values of `event`, each only once.
 *
 * @example
 * function print(event: LogEvent): void {
 *   const resolve = createResolver(event);
 *   for (const [key, value] of event.fields) console.log(key, resolve(value));
 * }
 */
export function createResolver(event: object): Resolver {
  return resolverOf(createLazyEvaluator(event));
}
