import { listChoices } from "../options/check-options.js";

/** The standard levels. The gaps leave room for a provider's own. */
export const Level = Object.freeze({
  /** The finest detail. */
  Trace: 1000,
  /** Detail for debugging. */
  Debug: 2000,
  /** Normal operation. This is the default threshold. */
  Info: 3000,
  /** Something unexpected, which the program has handled. */
  Warn: 4000,
  /** An operation has failed. */
  Error: 5000,
  /** The program cannot go on. */
  Fatal: 6000,
});
/** A severity: the higher, the more severe. */
export type Level = number;

/** A level or its name. */
export type LevelLike = Level | "trace" | "debug" | "info" | "warn" | "error" | "fatal" | (string & {});

/** The levels that a provider knows, by lower-case name. */
export type NamedLevels = Readonly<Record<string, Level>>;

/** The `levels` of a provider that names none of its own. */
export const STANDARD_LEVELS: NamedLevels = Object.freeze(
  Object.fromEntries(Object.entries(Level).map(([name, level]) => [name.toLowerCase(), level])),
);

/** Smaller numbers are other libraries' levels, such as pino's 30, which would silently enable everything. */
export const LOWEST_LEVEL = 100;

/** `parseLevel` without its tolerance for what people type, which keeps the bundle of `getLogger` small. */
export function toLevel(level: LevelLike, levels = STANDARD_LEVELS, given = level, where = ""): Level {
  const found = levels[level] ?? (level as Level);
  if (Number.isInteger(found) && found >= LOWEST_LEVEL) return found;
  throw new RangeError(`Unknown level "${String(given)}"${where}. Use ${listChoices(Object.keys(levels))}.`);
}

/** The upper-case name of a level, such as `WARN`, or its number if it has no name. `Infinity` is `OFF`. */
export function levelName(level: LevelLike, levels: NamedLevels = STANDARD_LEVELS): string {
  return level === Infinity ? "OFF" : nameOfLevel(toLevel(level, levels), levels);
}

/** `levelName`, for the level of an event. */
export function nameOfLevel(level: Level, levels: NamedLevels = STANDARD_LEVELS): string {
  return String(Object.keys(levels).find((name) => levels[name] === level) ?? level).toUpperCase();
}
