import type { FieldKeys } from "../event/field-keys.js";
import type { LogEvent } from "../event/log-event.js";
import type { WithFields } from "../fields/field-methods.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import type { Level, LevelLike, NamedLevels } from "../levels/level.js";
import type { Caller } from "../naming/call-stack.js";
import type { FormatMethod, LogMethod } from "./log-method.js";

/** The part of a logger that a backend writes. `createLogger` makes the rest. */
export interface CoreLogger {
  /** The name of the logger, such as `shop/db`. That of the root logger is `ROOT`. */
  readonly name: string;
  /** The provider that this logger belongs to. Default: the current one. */
  readonly provider?: Provider;
  /** Whether events at `level` are logged. */
  isLevelEnabled(level: Level): boolean;
  /** Takes an event whose level is enabled. `caller` is the function that the application called to log it. */
  log(event: LogEvent, caller?: Caller): void;
}

/**
 * What code logs through.
 *
 * @example
 * const logger = getLogger("shop/checkout");
 * logger.info("paid", { orderId: 7 });
 * logger.error("payment failed", new Error("declined"));
 * logger.debugf("%d items in the cart", 3);
 */
export interface Logger extends CoreLogger, WithFields<Logger> {
  /** The provider that this logger's events go to at this moment. */
  readonly provider: Provider;

  /** Logs at Trace: the finest detail. */
  trace: LogMethod;
  /** Logs at Debug: detail for debugging. */
  debug: LogMethod;
  /** Logs at Info: normal operation. */
  info: LogMethod;
  /** Logs at Warn: something unexpected, which the program has handled. */
  warn: LogMethod;
  /** Logs at Error: an operation that has failed. */
  error: LogMethod;
  /** Logs at Fatal: the program cannot go on. It does not end the process. */
  fatal: LogMethod;

  /** Logs at Trace, with a format string. */
  tracef: FormatMethod;
  /** Logs at Debug, with a format string. */
  debugf: FormatMethod;
  /** Logs at Info, with a format string. */
  infof: FormatMethod;
  /** Logs at Warn, with a format string. */
  warnf: FormatMethod;
  /** Logs at Error, with a format string. */
  errorf: FormatMethod;
  /** Logs at Fatal, with a format string. */
  fatalf: FormatMethod;

  /** Whether events at Trace are logged. */
  isTraceEnabled(): boolean;
  /** Whether events at Debug are logged. */
  isDebugEnabled(): boolean;
  /** Whether events at Info are logged. */
  isInfoEnabled(): boolean;
  /** Whether events at Warn are logged. */
  isWarnEnabled(): boolean;
  /** Whether events at Error are logged. */
  isErrorEnabled(): boolean;
  /** Whether events at Fatal are logged. */
  isFatalEnabled(): boolean;
  /** Whether events at `level` are logged. Throws on a name that the provider does not know. */
  isLevelEnabled(level: LevelLike): boolean;

  /**
   * A logger that adds `fields` to each of its events. It is `withAll`, under the name that pino and winston use.
   * It takes no options. For pino's `level`, `redact` and `serializers`, use `asPinoLogger` from `slf4t/pino`.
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

/**
 * A backend. For slf4t's `getLevel`, `setLevel` and `flush`, it may also have the methods `getLevel(name)`,
 * `setLevel(name, level)` and `flush()`. `BaseProvider` supplies the first two.
 */
export interface Provider {
  /** A short name for warnings and errors, such as `native`. */
  readonly name: string;
  /** The levels that it has names for. */
  readonly levels: NamedLevels;
  /** The keys under which it writes the built-in parts of an event. */
  readonly fieldKeys: FieldKeys;
  /** This provider's logger named `ROOT`. */
  getRootLogger(): Logger;
  /** This provider's logger named `name`. It stays with this provider, whichever is current. */
  getLogger(name: string): Logger;
  /** @internal Whether it hands events on to the providers that it hides, which its scope must then remember. */
  readonly forwardsEvents?: boolean;
}

/** A `Provider`, also one whose types come from an older copy of slf4t, in which loggers have fewer methods. */
export interface AnyProvider extends Omit<Provider, "getRootLogger" | "getLogger"> {
  /** The logger named `ROOT`. */
  getRootLogger(): AnyCoreLogger;
  /** The logger named `name`. */
  getLogger(name: string): AnyCoreLogger;
}

/** A `CoreLogger`, also one whose types come from an older copy of slf4t. */
export interface AnyCoreLogger extends Omit<CoreLogger, "provider"> {
  /** The provider that this logger belongs to. Default: the current one. */
  readonly provider?: AnyProvider;
}
