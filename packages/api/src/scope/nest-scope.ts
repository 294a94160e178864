import type { Layer } from "../fields/layer.js";
import type { ContextFrame, Route, Scope, ScopeBacklog } from "../logger/routing.js";
import { LinkedFrame } from "./context-frame.js";

class NestedScope implements Scope {
  constructor(
    readonly frame: ContextFrame | undefined,
    readonly route: Route | undefined,
    readonly backlog: ScopeBacklog | undefined,
  ) {}

  get context(): Layer | undefined {
    return this.frame?.context;
  }
}

/** What a scope has of its own. */
interface ScopeParts {
  /** Makes it a context, with these keys and values. */
  readonly pairs?: readonly unknown[] | undefined;
  readonly route?: Route | undefined;
  readonly backlog?: ScopeBacklog | undefined;
}

/** A scope inside `outer`, from which it inherits whatever `own` leaves out. */
export function nestScope(outer: Scope | undefined, own: ScopeParts): Scope {
  // An older copy's `withContext` leaves a context with no frame.
  const pairs = own.pairs ?? (outer?.context && !outer.frame ? [] : undefined);
  const frame = pairs ? new LinkedFrame(outer, pairs) : outer?.frame;
  return new NestedScope(frame, own.route ?? outer?.route, own.backlog ?? outer?.backlog);
}
