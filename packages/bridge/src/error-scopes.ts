import { type Scope, scopeStorage } from "@slf4t/api/internal/scope";
import { builtinModule } from "@slf4t/runtime";

/**
 * Remembers the scope that an error was thrown in. By the time that it is uncaught, it has left every scope whose
 * function threw it, and the async context no longer tells.
 */
export class ErrorScopes {
  readonly #storage = scopeStorage();
  readonly #run = this.#storage.run;
  readonly #scopes = new Map<unknown, Scope>();
  /** Deno and jsdom have no global `setImmediate`. */
  readonly #timers = builtinModule<typeof import("node:timers")>("timers");

  /** Wraps `run` of the shared storage, through which all scopes are entered, also those of older copies. */
  constructor() {
    this.#storage.run = (scope, fn) => this.#watch(scope, fn);
  }

  /** Runs `fn` in the innermost scope that `thrown` has just left, or else in the current one. */
  runInScopeOf(thrown: unknown, fn: () => void): void {
    const scope = this.#scopes.get(thrown);
    if (scope) this.#storage.run(scope, fn);
    else fn();
  }

  stop(): void {
    this.#storage.run = this.#run;
  }

  #watch<Result>(scope: Scope, fn: () => Result): Result {
    let result: Result;
    try {
      result = this.#run.call(this.#storage, scope, fn) as Result;
    } catch (thrown) {
      return this.#rethrow(thrown, scope);
    }
    // Only an async function's promise is certain to be new. Replacing one that other code holds, and handles, would
    // make an unhandled rejection of a handled one.
    if (Reflect.get(fn, Symbol.toStringTag) !== "AsyncFunction") return result;
    return (result as Promise<unknown>).catch((thrown) => this.#rethrow(thrown, scope)) as Result;
  }

  #rethrow(thrown: unknown, scope: Scope): never {
    // Node reports an uncaught error before the event loop goes on. After that it was caught, and may be thrown again.
    if (this.#scopes.size === 0) this.#timers?.setImmediate(() => this.#scopes.clear());
    if (!this.#scopes.has(thrown)) this.#scopes.set(thrown, scope);
    throw thrown;
  }
}
