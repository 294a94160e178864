import { builtinModule } from "./builtin-module.js";
import { runtimeKind } from "./runtime-kind.js";

type AsyncHooks = Partial<typeof import("node:async_hooks")>;

/** The part of AsyncLocalStorage that slf4t uses. `enterWith` and `disable` work only on a server. */
export interface AsyncStorage<Store> {
  getStore(): Store | undefined;
  run<Result>(store: Store, fn: () => Result): Result;
  enterWith(store: Store): void;
  disable(): void;
}

/** A new AsyncLocalStorage, from Node's module or else from the global of edge runtimes, if either works. */
export function createAsyncStorage<Store>(): AsyncStorage<Store> | undefined {
  const storage = storageFrom<Store>(builtinModule("async_hooks")) ?? storageFrom<Store>(globalThis as AsyncHooks);
  if (!storage || runtimeKind() === "server") return storage;
  // Workers have the other two methods only to throw.
  return {
    getStore: () => storage.getStore(),
    run: (store, fn) => storage.run(store, fn),
    enterWith() {},
    disable() {},
  };
}

function storageFrom<Store>(source: AsyncHooks | undefined): AsyncStorage<Store> | undefined {
  try {
    const storage = source?.AsyncLocalStorage && new source.AsyncLocalStorage<Store>();
    // A stub may wait until it is used before it throws.
    storage?.getStore();
    return storage;
  } catch {
    return undefined;
  }
}
