import { context } from "@opentelemetry/api";
import { type LoggerProvider, logs } from "@opentelemetry/api-logs";
import { type Level, type LogEvent, type Logger, levelName } from "@slf4t/api";
import { errorKeyOf } from "@slf4t/api/internal/events";
import { LEVEL_KEYS } from "@slf4t/api/internal/loggers";
import { checkOptionKeys, invalidOption, VALUE_KEYS } from "@slf4t/api/internal/options";
import {
  BaseProvider,
  createLogger,
  createLoggerCache,
  createResolver,
  createValueRules,
  type LevelOptions,
  notice,
  ROOT_NAME,
  resolveEvent,
  unwrapLogger,
  type ValueOptions,
  type ValueRules,
} from "@slf4t/api/spi";
import { atEnd } from "@slf4t/runtime";
import { attributesOf } from "./attributes.js";
import { checkApis } from "./check-apis.js";
import { adaptAttributes, isEnabledInSdk } from "./sdk-logger.js";
import { severityOf } from "./severity.js";

/** The options of `OtelProvider`. */
export interface OtelOptions extends LevelOptions, ValueOptions {
  /** The SDK's `LoggerProvider`. Default: the global one, which may be set later. */
  loggerProvider?:
    | {
        /** Returns the SDK's logger for an instrumentation scope. */
        getLogger(name: string): unknown;
      }
    | undefined;
}

const KEYS = ["loggerProvider", ...LEVEL_KEYS, ...VALUE_KEYS] satisfies (keyof OtelOptions)[];

/**
 * Emits OpenTelemetry log records. A logger's name is their instrumentation scope. The SDK exports them.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { OtelProvider } from "slf4t/otel";
 *
 * setProvider(new OtelProvider({ redact: ["password"] }));
 * ```
 */
export class OtelProvider extends BaseProvider {
  readonly #loggers: Pick<LoggerProvider, "getLogger">;
  readonly #rules: ValueRules;
  #hasWarned = false;
  #flushesAtEnd = false;
  #lastFlush: Promise<void> | undefined;
  readonly #loggerFor = createLoggerCache((name) => {
    const byLevel = unwrapLogger(super.getLogger(name));
    const isLevelEnabled = (level: Level): boolean =>
      byLevel.isLevelEnabled(level) && isEnabledInSdk(this.#loggers.getLogger(name), severityOf(level));
    return createLogger({ name, provider: this, isLevelEnabled, log: (event) => this.write(event) });
  });

  /** Throws on a bad option, and if the installed OpenTelemetry API is too old. */
  constructor(options: OtelOptions = {}) {
    checkOptionKeys(options, KEYS, "the options of OtelProvider");
    super("otel", options);
    checkApis();
    const { loggerProvider = logs } = options;
    if (typeof loggerProvider?.getLogger !== "function") {
      throw invalidOption("loggerProvider", loggerProvider, "a LoggerProvider of @opentelemetry/sdk-logs");
    }
    this.#loggers = loggerProvider as LoggerProvider;
    this.#rules = createValueRules(options);
  }

  /** The logger whose instrumentation scope is `ROOT`. */
  override getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  /** The logger `name`. A level is enabled only if the SDK enables it too, so that no lazy value runs in vain. */
  override getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }

  /** Has the SDK export what it holds, and resolves when that is done. Shutting it down is left to its owner. */
  flush(): void | Promise<void> {
    const sdk = this.#loggers === logs ? logs.getLoggerProvider() : this.#loggers;
    const flush = (): Promise<void> | undefined => (sdk as { forceFlush?(): Promise<void> }).forceFlush?.();
    // The SDK ignores a flush while another is running, so each waits for the one before.
    this.#lastFlush = this.#lastFlush?.then(flush, flush) ?? flush();
    return this.#lastFlush;
  }

  /** Emits the event as a log record, in the active context. */
  protected write(event: LogEvent): void {
    const resolve = createResolver(event);
    const { message, fields, timestamp } = resolveEvent(event, this.#rules, resolve);
    const seconds = Math.floor(timestamp / 1000);
    const logger = this.#loggers.getLogger(event.logger);
    if (!this.#hasWarned && !isEnabledInSdk(logger, severityOf(event.level))) this.#warnOfFilter();
    if (!this.#flushesAtEnd) this.#flushAtEnd();
    logger.emit({
      // As seconds and nanoseconds: the SDK takes a small number for a time since the process began.
      timestamp: [seconds, Math.round((timestamp - seconds * 1000) * 1e6)],
      severityNumber: severityOf(event.level),
      severityText: levelName(event.level, this.levels),
      body: message,
      attributes: adaptAttributes(logger, attributesOf(fields, errorKeyOf(event.fields), resolve(event.error))),
      context: context.active(),
    });
  }

  /** The SDK's timer does not keep the process alive, so a program that ends by itself would lose its last batch. */
  #flushAtEnd(): void {
    this.#flushesAtEnd = true;
    atEnd(async () => {
      try {
        await this.flush();
      } catch {
        notice("the OpenTelemetry SDK could not export its last log records. Check that the collector is reachable.");
      }
    });
  }

  /** Only an event that has bypassed the level check gets here. */
  #warnOfFilter(): void {
    this.#hasWarned = true;
    notice(
      "a backlog's events are not exported, because they are below the OpenTelemetry SDK's own level. " +
        "Lower its minimumSeverity, and set `level` on OtelProvider instead.",
    );
  }
}
