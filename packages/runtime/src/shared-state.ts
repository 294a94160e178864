/**
 * All state that copies of slf4t in one program must agree on: a plain object, with no class of any one copy. Adding
 * a property is compatible; any other change needs a new `protocol`. Other modules keep their own properties in it,
 * and declare their types themselves.
 */
export interface SharedState {
  readonly protocol: number;
  /** How many pieces of logging are under way, one inside the other: log calls, flushes, warnings. */
  depth: number;
  /** Set by `catchingEcho`. */
  onEcho?: (() => void) | undefined;
  /** Set by `startExitDeadline`. */
  exitDeadline?: number;
  /** What other packages keep, by name. */
  slots?: Record<string, unknown>;
}

const PROTOCOL = 1;
const KEY = Symbol.for("slf4t.state");

// After a test file, Jest deletes the properties of each global object that lacks this mark, while the file's timers may still log.
const KEPT_BY_JEST = { [Symbol.for("$$jest-protect-from-deletion")]: [] };

const own: SharedState = { protocol: PROTOCOL, depth: 0, ...KEPT_BY_JEST };
// biome-ignore lint/suspicious/noAssignInExpressions: the first copy to load makes the state
export const programState: SharedState = ((globalThis as { [KEY]?: SharedState })[KEY] ??= own);

/** The program's state, or this copy's own if the program's has another protocol. */
export const state: SharedState = programState.protocol === PROTOCOL ? programState : own;

/** The value under `name` that all copies of slf4t in the program share. The first to ask creates it. */
export function sharedSlot<Value>(name: string, create: () => Value): Value {
  state.slots ??= {};
  state.slots[name] ??= create();
  return state.slots[name] as Value;
}
