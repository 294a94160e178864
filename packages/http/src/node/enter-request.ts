import { type Scope, scopeStorage } from "@slf4t/api/internal/scope";
import { builtinModule } from "@slf4t/runtime";

/** For each scope that was entered, the one that held before it. */
let entered: WeakMap<Scope, Scope> | undefined;

/** Puts the rest of the calling function inside `scope`, for a caller that has no `next` to be run there. */
export function enterRequest(scope: Scope): void {
  if (!entered) {
    entered = new WeakMap();
    const channels = builtinModule<typeof import("node:diagnostics_channel")>("diagnostics_channel");
    channels?.subscribe?.("http.server.request.start", leaveRequest);
  }
  const storage = scopeStorage();
  entered.set(scope, storage.getStore() ?? {});
  storage.enterWith?.(scope);
}

/** Before Node 24, a scope that was entered stays with the connection, where its next request would inherit it. */
export function leaveRequest(): void {
  const storage = scopeStorage();
  const before = entered?.get(storage.getStore() as Scope);
  if (before) storage.enterWith?.(before);
}
