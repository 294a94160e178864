import { type Scope, scopeStorage } from "@slf4t/api/internal/scope";
import { builtinModule } from "@slf4t/runtime";

/** Maps each entered scope to the one that was active before its request. */
let entered: WeakMap<Scope, Scope> | undefined;

/** Runs the rest of the calling function in `scope`. Used when the middleware is called without `next`. */
export function enterRequest(scope: Scope): void {
  if (!entered) {
    entered = new WeakMap();
    const channels = builtinModule<typeof import("node:diagnostics_channel")>("diagnostics_channel");
    channels?.subscribe?.("http.server.request.start", leaveRequest);
  }
  const storage = scopeStorage();
  const current = storage.getStore() ?? {};
  // A second middleware enters its scope from the first one's, and leaving must undo both.
  entered.set(scope, entered.get(current) ?? current);
  storage.enterWith?.(scope);
}

/** Restores the previous scope. Before Node 24, the connection's next request would inherit the entered one. */
export function leaveRequest(): void {
  const storage = scopeStorage();
  const before = entered?.get(storage.getStore() as Scope);
  if (before) storage.enterWith?.(before);
}
