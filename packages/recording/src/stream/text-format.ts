import { Level, type LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { readLevel } from "@slf4t/bridge/lines";
import type { Undecided } from "@slf4t/equality/internal";
import { eventNotes } from "../record/event-notes.js";
import { unreadLevel } from "./json-level.js";

// Human-readable text does not show if the message ends and the fields begin, so such a line is recorded as plain
// text. It may still be an error, or have a field, so negative assertions on it are undecided.

/** How a line of native's text format starts, unless its options say otherwise. */
const START = /^(\d{4}-\d\d-\d\dT)?\d\d:\d\d:\d\d\.\d{3}Z? (TRACE|DEBUG|INFO |WARN |ERROR|FATAL) /;
/** How other loggers name a level anywhere on a line: `level=error`, `"level": 50`, `level: 'error'`. */
const KEYED_LEVEL = /\blevel["']? ?[:=] ?["']?(\w+)/gi;
/** And near its start, behind a time or a label: as the first word, or as `[error]`, `error:` or `ERROR`. */
const LEADING_LEVEL = /^[\d\sTZ:.,/+[\]-]*\b([A-Za-z]{3,})\s|\b([A-Za-z]{3,})[\]:]|\b([A-Z]{4,})\b/g;
const HEAD_LENGTH = 100;

const WAY_OUT = 'so only a `text` pattern can check it. Have the program write JSON, as with format: "json".';
const JSON_WAY_OUT = "Name the level's key with fieldKeys in stream(), or the level itself with customLevels.";

function isPlainLine(event: LogEvent): boolean {
  const line = eventNotes.get(event)?.line;
  return line !== undefined && line.level === undefined;
}

export function undecidedForTextFormat(event: LogEvent): Undecided | undefined {
  if (!isPlainLine(event) || !START.test(event.message)) return undefined;
  return { path: "line", message: `is in the text format, ${WAY_OUT}` };
}

/** Undecided if the line's level was not parsed, and may be one other than Info that `isWanted`. */
export function undecidedForLevel(
  event: LogEvent,
  levels: NamedLevels,
  isWanted: (level: Level) => boolean,
): Undecided | undefined {
  const line = eventNotes.get(event)?.line;
  const member = line && unreadLevel(line, levels, isWanted);
  if (member) return { path: "line", message: `has ${member}, which was not read as a known level. ${JSON_WAY_OUT}` };
  if (!isPlainLine(event)) return undefined;
  const { message } = event;
  const found = [...message.matchAll(KEYED_LEVEL), ...message.slice(0, HEAD_LENGTH).matchAll(LEADING_LEVEL)];
  const word = found
    .map((groups) => groups.slice(1).find(Boolean))
    .find((each) => {
      const level = readLevel(each, levels);
      return level !== undefined && level !== Level.Info && isWanted(level);
    });
  return word ? { path: "line", message: `is text that names the level ${word}, ${WAY_OUT}` } : undefined;
}
