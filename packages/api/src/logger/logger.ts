import type { Deferred } from "@slf4t/values";
import type { FieldKeys } from "../event/field-keys.js";
import type { LogEvent } from "../event/log-event.js";
import type { WithFields } from "../fields/field-methods.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike, NamedLevels } from "../levels/level.js";
import type { Caller } from "../naming/call-stack.js";

/** Logs at one level. It never throws, never changes its arguments, and works detached: `.catch(log.error)`. */
export interface LogMethod {
  /** The message is literal text, never a template. */
  (message: string | Deferred, fields?: object): void;
  /** An Error becomes the field `error`. Anything else that was caught is kept too, as fields or in the message. */
  (message: string | Deferred, error: unknown, fields?: object): void;
  /** Fields first, as pino has it. */
  (fields: object, message?: string | Deferred): void;
  /** An Error alone supplies the message. Other arguments are appended to the message, as `console.log` shows them. */
  (...args: unknown[]): void;
}

/** Logs a message that is formatted only if the level is enabled, with the verbs of `util.format`. */
export type FormatMethod = (format: string, ...args: unknown[]) => void;

/** The part of a logger that a backend writes. `createLogger` makes the rest. */
export interface CoreLogger {
  readonly name: string;
  /** The provider that this logger belongs to. Default: the current one. */
  readonly provider?: Provider;
  isLevelEnabled(level: Level): boolean;
  /** Takes an event whose level is enabled. `caller` is the function that the application called to log it. */
  log(event: LogEvent, caller?: Caller): void;
}

/** What code logs through. */
export interface Logger extends CoreLogger, WithFields<Logger> {
  /** The provider that this logger's events go to at this moment. */
  readonly provider: Provider;

  trace: LogMethod;
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
  /** Does not end the process. */
  fatal: LogMethod;

  tracef: FormatMethod;
  debugf: FormatMethod;
  infof: FormatMethod;
  warnf: FormatMethod;
  errorf: FormatMethod;
  fatalf: FormatMethod;

  isTraceEnabled(): boolean;
  isDebugEnabled(): boolean;
  isInfoEnabled(): boolean;
  isWarnEnabled(): boolean;
  isErrorEnabled(): boolean;
  isFatalEnabled(): boolean;
  /** Throws on a name that the provider does not know. */
  isLevelEnabled(level: LevelLike): boolean;

  /** Builds an event for `log`, at any level that the provider knows. `values.message` is its message. */
  newEvent(level: LevelLike, values?: FieldsSource): LogEvent;
  /** Logs `event` if its level is enabled, over the context's and this logger's fields. Never throws. */
  log(event: LogEvent, caller?: Caller): void;
}

/** A backend. */
export interface Provider {
  readonly name: string;
  /** The levels that it has names for. */
  readonly levels: NamedLevels;
  readonly fieldKeys: FieldKeys;
  getRootLogger(): Logger;
  getLogger(name: string): Logger;
  /** @internal Whether it hands events on to the providers that it hides, which its scope must then remember. */
  readonly forwardsEvents?: boolean;
}
