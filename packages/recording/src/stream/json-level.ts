import { Level } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { readLevel } from "@slf4t/bridge/lines";
import type { NotedLine } from "../record/event-notes.js";

/** A short key with a short string or a whole number, at any depth. The JSON may be broken, or not have ended. */
const MEMBER = /"([^"\\]{1,40})" ?: ?(?:"([^"\\]{0,40})"|(-?\d+))/g;
const LEVEL_KEY = /^(?:@|log[._-]?)?(?:level|lvl|severity)/i;

/** pino's levels have two digits. Other numbers are on another scale, as syslog's 3 and Monolog's 400 are. */
function isOnScale(level: Level, levels: NamedLevels): boolean {
  return (level >= Level.Trace && level < 10 * Level.Trace) || Object.values(levels).includes(level);
}

/**
 * The member of a line's JSON that may be a level which `isWanted`, though the line was not read so: the name of such a
 * level under any key, or a value that cannot be read under a key that is named like a level.
 */
export function unreadLevel(
  line: NotedLine,
  levels: NamedLevels,
  isWanted: (level: Level) => boolean,
): string | undefined {
  if (line.level !== undefined && isOnScale(line.level, levels)) return undefined;
  for (const [member, key = "", text, digits] of (line.source ?? line.text).matchAll(MEMBER)) {
    const value = text ?? digits ?? "";
    // Only under `level` is it known what a number means.
    const read = key === "level" || !/^\d+$/.test(value) ? readLevel(value, levels) : undefined;
    const level = read !== undefined && isOnScale(read, levels) ? read : undefined;
    if (level === undefined ? LEVEL_KEY.test(key) : level !== Level.Info && isWanted(level)) return member;
  }
  return undefined;
}
