import { getLogger, type Logger } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { readNestCall } from "./nest-arguments.js";

/** Nest's `LoggerService`. */
export type NestLogger = Record<
  "verbose" | "debug" | "log" | "warn" | "error" | "fatal",
  (message: unknown, ...rest: unknown[]) => void
>;

/**
 * A logger for `NestFactory.create(AppModule, { logger })`. The context of a call names the logger that takes it, and a
 * call with no context goes to `logger`, by default the one named `nest`. `verbose` is Trace, and `log` is Info.
 *
 * @example
 * const logger = asNestLogger();
 * logger.log("listening", "Bootstrap"); // Info, from the logger named Bootstrap
 */
export function asNestLogger(logger: Logger = getLogger("nest")): NestLogger {
  checkLogger(logger);
  const methodFor =
    (level: "trace" | "debug" | "info" | "warn" | "error" | "fatal") =>
    (...given: unknown[]): void => {
      const { args, context } = readNestCall(given);
      (context ? getLogger(context) : logger)[level](...args);
    };
  return {
    verbose: methodFor("trace"),
    debug: methodFor("debug"),
    log: methodFor("info"),
    warn: methodFor("warn"),
    error: methodFor("error"),
    fatal: methodFor("fatal"),
  };
}
