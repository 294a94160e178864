import type { FieldKeys } from "../event/field-keys.js";
import type { LogEvent } from "../event/log-event.js";
import type { WithFields } from "../fields/field-methods.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike, NamedLevels } from "../levels/level.js";
import type { Caller } from "../naming/call-stack.js";
import type { FormatMethod, LogMethod } from "./log-method.js";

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

  /**
   * A logger that adds `fields` to each of its events. It is `withAll`, under the name that pino and winston use.
   *
   * @example
   * const orderLog = log.child({ orderId: 7 });
   * orderLog.info("paid");
   */
  child(fields: FieldsSource | null | undefined): Logger;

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

/** A `Provider`, also one whose types come from an older copy of slf4t, in which loggers have fewer methods. */
export interface AnyProvider extends Omit<Provider, "getRootLogger" | "getLogger"> {
  getRootLogger(): AnyCoreLogger;
  getLogger(name: string): AnyCoreLogger;
}

/** A `CoreLogger`, also one whose types come from an older copy of slf4t. */
export interface AnyCoreLogger extends Omit<CoreLogger, "provider"> {
  readonly provider?: AnyProvider;
}
