import type { Provider } from "@slf4t/api";
import { createProviderScope, isThenable, type ProviderScope } from "@slf4t/api/internal/scope";
import { builtinModule } from "@slf4t/runtime";

/** The methods by which a lazy thenable is started. */
const STARTERS = ["then", "catch", "finally"] as const;

type Method = (...args: unknown[]) => unknown;

/**
 * `withProvider`, for a function that may return a lazy thenable, such as a query of Drizzle or Prisma, which does its
 * work when it is awaited. That work runs inside the scope too. The caller gets the very object, still not started, so
 * it can go on building the query.
 */
export function runInScope<Result>(provider: Provider, fn: () => Result): Result {
  const scope = createProviderScope(provider);
  const result = scope.run(fn);
  if (isThenable(result) && result.then !== Promise.prototype.then) startInScope(result, scope);
  return result;
}

/** Replaces the starting methods until one is called.  */
function startInScope(thenable: object, scope: ProviderScope): void {
  const methods = thenable as Record<(typeof STARTERS)[number], Method>;
  const originals = STARTERS.filter((name) => typeof methods[name] === "function").map(
    (name) => [name, Object.getOwnPropertyDescriptor(thenable, name)] as const,
  );
  const restore = (): void => {
    for (const [name, own] of originals) {
      if (own) Reflect.defineProperty(thenable, name, own);
      else Reflect.deleteProperty(thenable, name);
    }
  };
  for (const [name] of originals) {
    const value: Method = (...callbacks) => {
      restore();
      const outside = callbacks.map(bindToCaller);
      return scope.run(() => methods[name](...outside));
    };
    Reflect.defineProperty(thenable, name, { value, writable: true, configurable: true });
  }
}

/** What the caller does with the result is not part of the scope. */
function bindToCaller(callback: unknown): unknown {
  const hooks = builtinModule<typeof import("node:async_hooks")>("async_hooks");
  return typeof callback === "function" && hooks?.AsyncResource
    ? hooks.AsyncResource.bind(callback as Method)
    : callback;
}
