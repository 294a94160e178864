import type { Level, LevelLike } from "../levels/level.js";
import type { AnyCoreLogger } from "../logger/logger.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { invalidOption } from "../options/check-options.js";
import { getProvider } from "./current-provider.js";
import { getLevelOf, setLevelOf } from "./provider-controls.js";

type LoggerOrName = string | AnyCoreLogger;

/**
 * The lowest level that the current provider logs for a logger or a name. It is `Infinity` if the logger is off.
 *
 * @example
 * levelName(getLevel("shop/db")); // "INFO"
 */
export function getLevel(logger: LoggerOrName): Level {
  return getLevelOf(getProvider(), nameOf(logger));
}

/**
 * Sets the level of a logger and those below it, on the current provider. `"off"` silences them, and `null` makes them
 * inherit again. Throws on an unknown level, and if the provider cannot change levels.
 *
 * @example
 * setLevel("shop/db", "debug");
 * setLevel(getRootLogger(), "warn"); // all loggers that have no level of their own
 */
export function setLevel(logger: LoggerOrName, level: LevelLike | null): void {
  if (level === undefined) {
    throw new TypeError('setLevel takes a logger and a level. For all loggers, call setLevel("ROOT", level).');
  }
  setLevelOf(getProvider(), nameOf(logger), level);
}

function nameOf(logger: LoggerOrName): string {
  if (typeof logger === "string") return logger || ROOT_NAME;
  if (typeof logger?.isLevelEnabled === "function" && typeof logger.name === "string") return logger.name;
  throw invalidOption("logger", logger, 'a logger or its name, such as "shop/db" or "ROOT"');
}
