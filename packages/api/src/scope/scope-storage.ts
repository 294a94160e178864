import { createAsyncStorage } from "@slf4t/runtime";
import { routing, type Scope, type ScopeStorage } from "../logger/routing.js";

/** The program's one storage for scopes, made on first use. */
export function scopeStorage(): ScopeStorage {
  routing.storage ??= createAsyncStorage<Scope>() ?? createSynchronousStorage();
  return routing.storage;
}

/** For browsers. A scope ends at the first `await`: keeping it longer would leak it into unrelated code. */
function createSynchronousStorage(): ScopeStorage {
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, fn) {
      const outer = current;
      current = scope;
      try {
        return fn();
      } finally {
        current = outer;
      }
    },
  };
}
