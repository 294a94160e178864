import { state } from "@slf4t/runtime";
import type { Layer } from "../fields/layer.js";
import type { LevelTable } from "../levels/level-table.js";
import type { CoreLogger, Provider } from "./logger.js";

/** A provider, and the hooks that have taken over from it. */
export interface Route {
  provider?: Provider | undefined;
  hooks?: { readonly provider: Provider }[];
  /** Where events go: the last hook, else `provider`. Whoever changes those keeps this up to date. */
  current?: Provider | undefined;
  /** The route that this one shadows, if its provider forwards events to the providers there. */
  readonly outer?: Route | undefined;
}

/** The state inside `withContext`, `withProvider` and `withBacklog`. Older copies know only the first two parts. */
export interface Scope {
  readonly context?: Layer | undefined;
  readonly route?: Route | undefined;
  /** The innermost `withContext`. */
  readonly frame?: ContextFrame | undefined;
  /** The innermost backlog. */
  readonly backlog?: ScopeBacklog | undefined;
}

/** What the API knows of a backlog. */
export interface ScopeBacklog {
  /** Wraps `core` in a core logger that also accepts the levels which the backlog holds. */
  divert(core: CoreLogger): CoreLogger;
}

/** The fields of one `withContext`, over those around it. */
export interface ContextFrame {
  readonly context: Layer;
  /** How many outer frames it is linked to. */
  readonly depth: number;
  add(pairs: readonly unknown[]): void;
  /** Makes `add` warn and add nothing. An older copy's frames lack it. */
  end?(): void;
}

/** The part of AsyncLocalStorage that scopes need. */
export interface ScopeStorage {
  getStore(): Scope | undefined;
  run<Result>(scope: Scope, fn: () => Result): Result;
  enterWith?(scope: Scope): void;
}

/** The global route, and the storage of scopes. */
interface Routing extends Route {
  registered?: Provider[];
  /** Picks among the registered providers. It waits for the first event, as one may be set before then. */
  discover?: () => Provider | undefined;
  /** Made on first use, so that a program without scopes does not pay for them. */
  storage?: ScopeStorage;
  /** The same storage, once any scope has had a route. Until then a level check need not look at the scope. */
  routes?: ScopeStorage;
  /** The same storage, while any backlog is open. */
  backlogs?: ScopeStorage | undefined;
  /** The levels of the fallback, once `setLevel` has changed one. */
  fallbackLevels?: Pick<LevelTable, "get" | "set">;
  /** The names of the loggers that have been asked for. */
  names?: Set<string>;
}

/** The part of the shared state that says where an event goes, and with which context. */
export const routing = state as Routing;
