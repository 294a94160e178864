import { type Scope, type ScopeStorage, state } from "../registry/shared-state.js";
import { builtinModule } from "../runtime/builtin-module.js";

/** The program's one storage for scopes, made on first use. */
export function scopeStorage(): ScopeStorage {
  if (!state.storage) {
    const asyncHooks = builtinModule<typeof import("node:async_hooks")>("async_hooks");
    state.storage = asyncHooks ? new asyncHooks.AsyncLocalStorage<Scope>() : createSynchronousStorage();
  }
  return state.storage;
}

/** For browsers. A scope ends at the first `await`: keeping it longer would lend it to unrelated code. */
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
