import { invalidOption } from "../options/check-options.js";
import type { Logger } from "./logger.js";

/** Returns `logger` if it is one, and throws otherwise. */
export function checkLogger(logger: Logger): Logger {
  if (typeof logger?.newEvent === "function") return logger;
  throw invalidOption("logger", logger, 'a logger of slf4t, such as getLogger("name")');
}
