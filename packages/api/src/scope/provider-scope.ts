import type { AnyProvider, Provider } from "../logger/logger.js";
import { type Route, routing, type Scope } from "../logger/routing.js";
import { currentRoute } from "../registry/hook.js";
import { checkProvider } from "../registry/registry.js";
import { nestScope } from "./nest-scope.js";
import { scopeStorage } from "./scope-storage.js";

/** An async scope with a provider of its own. Test-runner integrations give one to each test. */
export interface ProviderScope {
  /** The scope's provider, or the hook that has taken over inside it. */
  readonly current: Provider;
  /** Whether the calling code is inside the scope. */
  readonly isInside: boolean;
  /** Runs `fn` inside the scope. */
  run<Result>(fn: () => Result): Result;
  /** Puts the rest of the calling function, and all that it starts, inside the scope. Does nothing in a browser. */
  enter(): void;
}

/** A scope that routes events to `provider`. */
export function createProviderScope(provider: AnyProvider): ProviderScope {
  const current = checkProvider(provider);
  // For any other provider, the link would only keep old scopes alive.
  const route: Route = {
    provider: current,
    current,
    outer: provider.forwardsEvents ? currentRoute() : undefined,
  };
  const storage = scopeStorage();
  const inside = (): Scope => nestScope(storage.getStore(), { route });
  routing.routes = storage;
  return {
    get current() {
      return route.current as Provider;
    },
    get isInside() {
      return storage.getStore()?.route === route;
    },
    run: (fn) => storage.run(inside(), fn),
    enter: () => storage.enterWith?.(inside()),
  };
}

/**
 * Sends the events inside `fn` to `provider`, across `await`, and returns what `fn` does. A hook made inside `fn`
 * takes over for this scope. In a browser the scope ends at the first `await`.
 *
 * @example
 * const logs = new RecordingProvider();
 * withProvider(logs, () => log.info("recorded"));
 */
export function withProvider<Result>(provider: AnyProvider, fn: () => Result): Result {
  return createProviderScope(provider).run(fn);
}
