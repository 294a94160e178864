import { INSPECT } from "@slf4t/runtime";
import { isObject } from "../objects/kind.js";
import { readProperty, threw } from "../objects/threw.js";
import { DEFAULT_RULES, type Resolver } from "../rules/value-rules.js";
import type { PartFormat } from "../text/format-text.js";

/** What a deferred value gives to have its field left out. */
export const EXCLUDE: unique symbol = Symbol.for("slf4t.exclude");

/** A value that is worked out when an event is consumed, and never for a disabled one. */
export interface Deferred {
  /** The brand, by which copies of slf4t know each other's deferred values. */
  readonly [Symbol.toStringTag]: "slf4t.Deferred";
}

const COMPUTE = Symbol.for("slf4t.compute");
export const TEXT = Symbol.for("slf4t.text");

/** Text that is still its arguments, so that each provider can word it under its own rules. */
export interface DeferredText extends Deferred {
  readonly [TEXT]: { readonly wording: PartFormat; readonly args: readonly unknown[] };
}

const placeholder = (): string => "[deferred]";
const PROTOTYPE = { [Symbol.toStringTag]: "slf4t.Deferred", toJSON: placeholder, [INSPECT]: placeholder };

export function defer(compute: (event: never) => unknown): Deferred {
  const deferred = Object.create(PROTOTYPE);
  deferred[COMPUTE] = compute;
  return deferred;
}

export function deferText(wording: PartFormat, args: readonly unknown[]): DeferredText {
  // A copy of slf4t that knows no deferred text computes it like any other value.
  const deferred = defer((event: object) => wording(args, createResolver(event), DEFAULT_RULES));
  return Object.assign(deferred, { [TEXT]: { wording, args } });
}

/** Defers `compute` until an enabled event needs its result. It runs once for each such event. */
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
  const settle: LazyEvaluator = (value) => {
    if (!isDeferred(value) || TEXT in value) return value === EXCLUDE ? undefined : value;
    results ??= (event as HasResults)[RESULTS]?.[(event as { level: number }).level] ?? new Map();
    if (!results.has(value)) {
      try {
        results.set(value, settle((value as unknown as { [COMPUTE](event: object): unknown })[COMPUTE](event)));
      } catch (thrown) {
        results.set(value, threw(thrown));
      }
    }
    return results.get(value);
  };
  return settle;
}

export function resolverOf(settle: LazyEvaluator): Resolver {
  const resolve: Resolver = (given, rules = DEFAULT_RULES) => {
    const value = settle(given);
    try {
      return isDeferredText(value) ? value[TEXT].wording(value[TEXT].args, resolve, rules) : value;
    } catch (thrown) {
      // Text that is among its own arguments runs out of stack.
      return threw(thrown);
    }
  };
  return resolve;
}

/** A resolver for one event, which runs each deferred value once however often it is met. */
export function createResolver(event: object): Resolver {
  return resolverOf(createLazyEvaluator(event));
}

export type { Resolver };
