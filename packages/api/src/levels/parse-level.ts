import { type Level, type LevelLike, type NamedLevels, STANDARD_LEVELS, toLevel } from "./level.js";

/**
 * Reads a level from a number or a name. Letter case, surrounding space and quotes are ignored, and `warning` is
 * understood. Anything else throws an error that lists the valid names and mentions `source`.
 *
 * @example
 * parseLevel("WARNING"); // Level.Warn
 */
export function parseLevel(level: LevelLike, levels: NamedLevels = STANDARD_LEVELS, source?: string): Level {
  const name = tidy(level);
  const meant = name === "warning" && !(name in levels) ? "warn" : /^\d+$/.test(name) ? Number(name) : name;
  return toLevel(meant, levels, level, source ? ` in ${source}` : "");
}

/** Reads the lowest level to let through. Besides a level it takes `"off"` or `"silent"`, which give Infinity. */
export function parseThreshold(level: LevelLike, levels?: NamedLevels, source?: string): Level {
  return level === Infinity || /^(off|silent)$/.test(tidy(level)) ? Infinity : parseLevel(level, levels, source);
}

function tidy(level: LevelLike): string {
  return String(level)
    .replace(/^[\s"']+|[\s"']+$/g, "")
    .toLowerCase();
}
