import { createResolver, type Deferred } from "../deferred/deferred.js";
import { joinText } from "../deferred/lazy-format.js";
import { bearFields, type WithFields } from "../fields/field-bearer.js";
import { Fields, LayeredFields, layerOf } from "../fields/fields.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike } from "../levels/level.js";
import { parseLevel } from "../levels/parse-level.js";
import { ROOT_NAME } from "../naming/root-name.js";

/** One immutable entry of a log. */
export interface LogEvent extends WithFields<LogEvent> {
  readonly level: Level;
  /** Milliseconds since the epoch. */
  readonly timestamp: number;
  /** The name of the logger. */
  readonly logger: string;
  readonly message: string;
  readonly fields: Fields;
  /** The field `error`. */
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

  constructor(level: Level, timestamp: number, logger: string, message: string, fields: Fields) {
    this.level = level;
    this.timestamp = timestamp;
    this.logger = logger;
    this.message = message;
    this.fields = fields;
  }

  get error(): unknown {
    return this.fields.get("error");
  }

  derive(pairs: readonly unknown[]): LogEvent {
    const fields = new LayeredFields(layerOf(this.fields), pairs);
    return new ImmutableEvent(this.level, this.timestamp, this.logger, this.message, fields);
  }
}

/** An event that may never be consumed: a message that is not yet text is worked out when it is first read. */
export function pendingEvent(level: Level, time: number, logger: string, message: unknown, fields: Fields): LogEvent {
  const event = new ImmutableEvent(level, time, logger, typeof message === "string" ? message : "", fields);
  let text: string | undefined;
  if (typeof message !== "string") {
    const bare = event.without();
    Object.defineProperty(event, "message", { get: () => (text ??= joinText([message ?? ""], createResolver(bare))) });
  }
  return Object.freeze(event);
}

/** Makes events. */
export const LogEvent = {
  /** Throws on an unknown level. */
  of({ level, message = "", fields = {}, error, timestamp, logger }: LogEventParts): LogEvent {
    const all = error === undefined ? Fields.of(fields) : Fields.of(fields).withError(error);
    return pendingEvent(parseLevel(level), timestamp ?? Date.now(), logger ?? ROOT_NAME, message, all);
  },
  /** `instanceof LogEvent` also knows those from another copy of slf4t. */
  [Symbol.hasInstance]: (value: unknown): value is LogEvent =>
    (value as LogEvent | undefined)?.fields instanceof Fields && "withError" in (value as object),
};
