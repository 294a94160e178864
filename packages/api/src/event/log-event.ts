import { type Deferred, type DeferredText, deferText, type HasResults, joinParts, RESULTS } from "@slf4t/values";
import { mixInFieldMethods, type WithFields } from "../fields/field-methods.js";
import { Fields, LayeredFields, layerOf } from "../fields/fields.js";
import type { Layer } from "../fields/layer.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike } from "../levels/level.js";
import { parseLevel } from "../levels/parse-level.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { errorKeyOf } from "./error-key.js";
import { createOrigin, type HasOrigin, type MessageOrigin, ORIGIN } from "./message-origin.js";

/** One immutable entry of a log. */
export interface LogEvent extends WithFields<LogEvent> {
  /** The severity, as a number. `levelName` gives its name. */
  readonly level: Level;
  /** Milliseconds since the epoch. */
  readonly timestamp: number;
  /** The name of the logger. */
  readonly logger: string;
  /** The message, before any provider has redacted it. */
  readonly message: string;
  /** The fields of the context, the logger and the call. The nearest wins. */
  readonly fields: Fields;
  /** The field `error`, or else an Error under `err`. */
  readonly error: unknown;
}

/** What `LogEvent.of` builds an event from. To change an event, spread it: `{ ...event, level: "warn" }`. */
export interface LogEventParts {
  /** A standard level by name, or any level by number. */
  level: LevelLike;
  /** Default: empty. */
  message?: string | Deferred | undefined;
  /** Default: none. */
  fields?: FieldsSource | undefined;
  /** Sets the field `error`. */
  error?: unknown;
  /** Default: now. */
  timestamp?: number | undefined;
  /** Default: the logger that the event is given to. */
  logger?: string | undefined;
}

export interface ImmutableEvent extends WithFields<LogEvent>, HasOrigin, HasResults {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: mixInFieldMethods supplies the methods
export class ImmutableEvent implements LogEvent {
  declare readonly level: Level;
  declare readonly timestamp: number;
  declare readonly logger: string;
  declare message: string;
  declare readonly fields: Fields;

  constructor(level: Level, timestamp: number, logger: string, message: string, fields: Fields) {
    this.level = level;
    this.timestamp = timestamp;
    this.logger = logger;
    this.message = message;
    this.fields = fields;
  }

  get error(): unknown {
    return this.fields.get(errorKeyOf(this.fields));
  }

  derive(pairs: readonly unknown[]): LogEvent {
    return deriveEvent(this, new LayeredFields(layerOf(this.fields), pairs));
  }
}

mixInFieldMethods(ImmutableEvent);

/** An event whose message is literal text, and whose fields are `pairs`: key, value, key, value. */
export function createEvent(
  level: Level,
  timestamp: number,
  logger: string,
  message: string,
  pairs: readonly unknown[],
): LogEvent {
  return new ImmutableEvent(level, timestamp, logger, message, new LayeredFields(undefined, pairs));
}

/** `event` with other fields, and optionally another logger. Every copy of an event is made here or by `LogEvent.of`. */
export function deriveEvent(event: LogEvent, fields: Fields, logger = event.logger): ImmutableEvent {
  return copyHidden(new ImmutableEvent(event.level, event.timestamp, logger, event.message, fields), event);
}

/** `event` with `pairs` over `parent` as all its fields. */
export function replaceFields(event: LogEvent, parent: Layer | undefined, pairs: readonly unknown[]): LogEvent {
  return deriveEvent(event, new LayeredFields(parent, pairs));
}

/** A copy of `event` for several providers, which share the results of its lazy values so that each runs once. */
export function shareLazyResults(event: LogEvent): LogEvent {
  const shared = deriveEvent(event, event.fields);
  if (!shared[RESULTS]?.[event.level]) shared[RESULTS] = { [event.level]: new Map() };
  return shared;
}

/** Copies an event's hidden properties. They are set only if present, so that most events stay small. */
function copyHidden(event: ImmutableEvent, from: object): ImmutableEvent {
  const { [ORIGIN]: origin, [RESULTS]: results } = from as HasOrigin & HasResults;
  if (origin !== undefined) event[ORIGIN] = origin;
  if (results) event[RESULTS] = results;
  return event;
}

/** Formats `source` as the message of `event`. */
export function setMessage(event: ImmutableEvent, source: DeferredText): void {
  event[ORIGIN] = createOrigin(source, event);
  event.message = event[ORIGIN].text;
}

/** Sets the message of `event`, and freezes it. A message that is not a string is formatted when it is first read. */
export function withPendingMessage(event: ImmutableEvent, message: unknown): LogEvent {
  if (typeof message === "string") event.message = message;
  else {
    const bare = event.without();
    let origin: MessageOrigin | undefined;
    const get = (): MessageOrigin => (origin ??= createOrigin(deferText(joinParts, [message ?? ""]), bare));
    Object.defineProperties(event, { message: { get: () => get().text }, [ORIGIN]: { get, enumerable: true } });
  }
  return Object.freeze(event);
}

/** Makes events. */
export const LogEvent = {
  /**
   * Builds an event, for `logger.log`. Throws on an unknown level.
   *
   * @example
   * log.log(LogEvent.of({ level: "warn", message: "disk is full", fields: { freeBytes: 0 } }));
   */
  of(parts: LogEventParts): LogEvent {
    const { level, message = "", fields = {}, error, timestamp, logger } = parts;
    const all = error === undefined ? Fields.of(fields) : Fields.of(fields).withError(error);
    const event = new ImmutableEvent(parseLevel(level), timestamp ?? Date.now(), logger ?? ROOT_NAME, "", all);
    return withPendingMessage(copyHidden(event, parts), message);
  },
  /** `instanceof LogEvent` also recognizes events from another copy of slf4t. */
  [Symbol.hasInstance]: (value: unknown): value is LogEvent =>
    (value as LogEvent | undefined)?.fields instanceof Fields && "withError" in (value as object),
};
