import { state } from "@slf4t/runtime";
import { BASIC_RULES, createLazyEvaluator, type DeferredText, type LazyEvaluator, resolverOf } from "@slf4t/values";

/**
 * What a message was formatted from. `event.message` is not redacted, so each provider formats the
 * message again from this. Copies of the API read each other's origins, so this shape is part of the shared protocol.
 */
export interface MessageOrigin {
  /** The message under the basic rules. */
  readonly text: string;
  /** Whether it shows an error, of which a provider may mask more even with no `redact`. */
  readonly hasError?: boolean;
  readonly source: DeferredText;
  /** Caches the results of the lazy values in `source`, which must not run again. */
  readonly settle: LazyEvaluator;
}

/** An enumerable key of an event, so that `LogEvent.of({ ...event })` keeps it. Only this folder uses it. */
export const ORIGIN = Symbol.for("slf4t.origin");

/** `null` means that the message has been redacted already. */
export type HasOrigin = { [ORIGIN]?: MessageOrigin | null | undefined };

export function createOrigin(source: DeferredText, event: object): MessageOrigin {
  const settle = createLazyEvaluator(event);
  let hasError = false;
  const insideError = (): undefined => {
    hasError = true;
  };
  const text = resolverOf(settle)(source, { ...BASIC_RULES, insideError }) as string;
  return { text, hasError, source, settle };
}

/** `delivering` is the origin of the message that a provider is being given at this moment. */
const shared = state as { delivering?: MessageOrigin | undefined };

/** The origin that `event` itself carries. */
export function ownOriginOf(event: object): MessageOrigin | undefined {
  return (event as HasOrigin)[ORIGIN] ?? undefined;
}

/**
 * The origin that the message of `event` may come from. A provider that wraps another may build a new event around
 * the old message, so an event with no origin is taken to have that of the event being delivered.
 */
export function originOf(event: object): MessageOrigin | undefined {
  const own = (event as HasOrigin)[ORIGIN];
  return own === undefined ? shared.delivering : (own ?? undefined);
}

interface Backend<Event, Caller> {
  log(event: Event, caller?: Caller): void;
}

/** Gives `event` to a backend. Every event that starts at a logger or a backlog goes through here. */
export function deliver<Event extends object, Caller>(
  core: Backend<Event, Caller>,
  event: Event,
  caller: Caller | undefined,
): void {
  if ((event as HasOrigin)[ORIGIN]) deliverWithOrigin(core, event, caller);
  else core.log(event, caller);
}

/** Apart from `deliver`, so that V8 can inline the usual case. */
function deliverWithOrigin<Event, Caller>(core: Backend<Event, Caller>, event: Event, caller?: Caller): void {
  const outer = shared.delivering;
  shared.delivering = (event as HasOrigin)[ORIGIN] as MessageOrigin;
  try {
    core.log(event, caller);
  } finally {
    shared.delivering = outer;
  }
}
