import { type Deferred, deferText } from "../deferred/deferred.js";
import { bearFields, type WithFields } from "../fields/field-bearer.js";
import { Fields, LayeredFields, layerOf } from "../fields/fields.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike } from "../levels/level.js";
import { parseLevel } from "../levels/parse-level.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { joinParts } from "../text/format-text.js";
import { errorKeyOf } from "./error-key.js";
import { type HasMessage, type MessageOrigin, ORIGIN, originOf } from "./message-origin.js";

/** One immutable entry of a log. */
export interface LogEvent extends WithFields<LogEvent> {
  readonly level: Level;
  /** Milliseconds since the epoch. */
  readonly timestamp: number;
  /** The name of the logger. */
  readonly logger: string;
  readonly message: string;
  readonly fields: Fields;
  /** The field `error`, or else an Error under `err`. */
  readonly error: unknown;
}

/** What `LogEvent.of` builds an event from. To change an event, spread it: `{ ...event, level: "warn" }`. */
export interface LogEventParts {
  level: LevelLike;
  /** Default: empty. */
  message?: string | Deferred | undefined;
  fields?: FieldsSource | undefined;
  /** Sets the field `error`. */
  error?: unknown;
  /** Default: now. */
  timestamp?: number | undefined;
  /** Default: the logger that the event is given to. */
  logger?: string | undefined;
}

export interface ImmutableEvent extends WithFields<LogEvent> {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: bearFields supplies the methods
export class ImmutableEvent implements LogEvent {
  static {
    bearFields(ImmutableEvent);
  }

  declare readonly level: Level;
  declare readonly timestamp: number;
  declare readonly logger: string;
  declare message: string;
  declare readonly fields: Fields;
  declare [ORIGIN]?: MessageOrigin | undefined;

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
    const fields = new LayeredFields(layerOf(this.fields), pairs);
    return withOrigin(new ImmutableEvent(this.level, this.timestamp, this.logger, this.message, fields), this[ORIGIN]);
  }
}

/** Only events that have an origin get the property, so that the usual ones stay small. */
export function withOrigin(event: ImmutableEvent, origin: MessageOrigin | undefined): ImmutableEvent {
  if (origin) event[ORIGIN] = origin;
  return event;
}

/** Gives `event` a message that is not yet text. It may never be consumed, so that is worked out when it is first read. */
export function withPendingMessage(event: ImmutableEvent, message: unknown): LogEvent {
  if (typeof message === "string") event.message = message;
  else {
    const bare = event.without();
    let origin: MessageOrigin | undefined;
    const get = (): MessageOrigin => (origin ??= originOf(deferText(joinParts, [message ?? ""]), bare));
    Object.defineProperties(event, { message: { get: () => get().text }, [ORIGIN]: { get, enumerable: true } });
  }
  return Object.freeze(event);
}

/** Makes events. */
export const LogEvent = {
  /** Throws on an unknown level. */
  of(parts: LogEventParts): LogEvent {
    const { level, message = "", fields = {}, error, timestamp, logger } = parts;
    const all = error === undefined ? Fields.of(fields) : Fields.of(fields).withError(error);
    const event = new ImmutableEvent(parseLevel(level), timestamp ?? Date.now(), logger ?? ROOT_NAME, "", all);
    return withPendingMessage(withOrigin(event, (parts as HasMessage)[ORIGIN]), message);
  },
  /** `instanceof LogEvent` also knows those from another copy of slf4t. */
  [Symbol.hasInstance]: (value: unknown): value is LogEvent =>
    (value as LogEvent | undefined)?.fields instanceof Fields && "withError" in (value as object),
};
