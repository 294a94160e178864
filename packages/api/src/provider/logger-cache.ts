import { routing } from "../logger/routing.js";
import { ROOT_NAME } from "../naming/root-name.js";

/** Enough for any program's modules. Names that never repeat, such as one for each request, must not fill the heap. */
const MAX_LOGGERS = 10_000;

/** Wraps `create` so that a name gives the same logger each time, for up to 10,000 names. */
export function createLoggerCache<Cached>(create: (name: string) => Cached): (name: string) => Cached {
  const loggers = new Map<string, Cached>();
  return (name) => {
    let logger = loggers.get(name);
    if (!logger) {
      logger = create(name);
      if (loggers.size < MAX_LOGGERS) loggers.set(name, logger);
      routing.names ??= new Set();
      if (routing.names.size < MAX_LOGGERS) routing.names.add(name);
    }
    return logger;
  };
}

/**
 * The names of the loggers that the program has asked for, sorted. It has the first 10,000, and always `ROOT`.
 *
 * @example
 * const levels = getLoggerNames().map((name) => [name, levelName(getLevel(name))]);
 */
export function getLoggerNames(): string[] {
  return [...new Set(routing.names).add(ROOT_NAME)].sort();
}
