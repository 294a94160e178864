import { isObject, readProperty } from "@slf4t/values";
import { methodOf, shapeOf } from "./shape.js";

type Tester = (a: unknown, b: unknown) => boolean | undefined;

interface BunGlobal {
  readonly main: string;
  jest(file: string): { expect(actual: unknown): { toEqual(expected: unknown): void } };
  inspect(value: unknown): string;
}

const bun = (): BunGlobal | undefined => (globalThis as { Bun?: BunGlobal }).Bun;

/** Where Jest and vitest keep the state of `expect`, once they have loaded. */
export function runnerState(): { state?: unknown; customEqualityTesters?: unknown[] } | undefined {
  return (globalThis as Record<symbol, object | undefined>)[Symbol.for("$$jest-matchers-object")];
}

/** Bun's own are native objects with no methods, which only its `expect` can ask. */
function isBunMatcher(value: object): boolean {
  return bun() !== undefined && /^Expect[A-Z]/.test(String(readProperty(value, Symbol.toStringTag)));
}

/** Whether `value` is an asymmetric matcher: one of `match.*`, or a runner's own. */
export function isMatcher(value: unknown): boolean {
  return isObject(value) && (methodOf(value, "asymmetricMatch") !== undefined || isBunMatcher(value));
}

/**
 * Runs a foreign matcher as its runner would. Without the runner's equality testers, such a matcher finds any two Sets
 * equal, so it is given one that uses `areEqual`.
 */
export function askForeign(matcher: object, value: unknown, areEqual: (a: unknown, b: unknown) => boolean): unknown {
  const ask = methodOf(matcher, "asymmetricMatch");
  if (!ask) return askBun(matcher, value);
  const collections: Tester = (wanted, found) =>
    isCollection(wanted) && isCollection(found) ? areEqual(wanted, found) : undefined;
  return ask(value, [...(runnerState()?.customEqualityTesters ?? []), collections]);
}

function isCollection(value: unknown): boolean {
  return isObject(value) && /^(Set|Map|Headers|URLSearchParams|bytes)$/.test(shapeOf(value));
}

function askBun(matcher: object, value: unknown): boolean {
  const runtime = bun() as BunGlobal;
  const expectation = runtime.jest(runtime.main).expect(value);
  try {
    expectation.toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}

/** Jest's and vitest's own matchers name themselves in one of two ways, and most keep their argument in `sample`. */
export function describeMatcher(matcher: object, describe: (sample: unknown) => string): string {
  const description = isBunMatcher(matcher) ? bun()?.inspect(matcher) : methodOf(matcher, "toAsymmetricMatcher")?.();
  if (typeof description === "string") return description.replace(/\s*\n\s*/g, " ");
  const name = String(matcher).replace("[object Object]", "a custom matcher");
  return "sample" in matcher ? `${name}(${describe(matcher.sample)})` : name;
}
