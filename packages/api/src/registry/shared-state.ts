import type { Layer } from "../fields/layer.js";
import type { Provider } from "../logger/logger.js";

/** A provider, and the hooks that have taken over from it. */
export interface Route {
  provider?: Provider | undefined;
  hooks?: { readonly provider: Provider }[];
  /** Where events go: the last hook, else `provider`. Whoever changes those keeps this up to date. */
  current?: Provider | undefined;
}

/** What holds inside `withContext` and `withProvider`. */
export interface Scope {
  readonly context?: Layer | undefined;
  readonly route?: Route | undefined;
}

/** The part of AsyncLocalStorage that scopes need. */
export interface ScopeStorage {
  getStore(): Scope | undefined;
  run<Result>(scope: Scope, fn: () => Result): Result;
  enterWith?(scope: Scope): void;
}

/**
 * All state that copies of slf4t in one program must agree on: a plain object, with no class of any one copy. Adding
 * a property is compatible; any other change needs a new `protocol`.
 */
interface SharedState extends Route {
  readonly protocol: number;
  /** Above zero while an event is being logged. */
  depth: number;
  registered?: Provider[];
  /** Picks among the registered providers. It waits for the first event, as one may be set before then. */
  discover?: () => Provider | undefined;
  /** Made on first use, so that a program without scopes does not pay for them. */
  storage?: ScopeStorage;
  /** The same storage, once any scope has had a route. Until then a level check need not look at the scope. */
  routes?: ScopeStorage;
  /** What other packages keep, by name. */
  slots?: Record<string, unknown>;
}

const PROTOCOL = 1;
const KEY = Symbol.for("slf4t.state");

const own: SharedState = { protocol: PROTOCOL, depth: 0 };
// biome-ignore lint/suspicious/noAssignInExpressions: the first copy to load makes the state
export const programState: SharedState = ((globalThis as { [KEY]?: SharedState })[KEY] ??= own);

/** The program's state, or this copy's own where the program's has another protocol. */
export const state: SharedState = programState.protocol === PROTOCOL ? programState : own;

/** The value under `name` that all copies of slf4t in the program share. The first to ask creates it. */
export function sharedSlot<Value>(name: string, create: () => Value): Value {
  state.slots ??= {};
  state.slots[name] ??= create();
  return state.slots[name] as Value;
}
