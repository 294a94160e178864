import { Fields, type Level, type LogEvent, levelName, parseLevel } from "@slf4t/api";
import { builtInKeys } from "@slf4t/api/internal/events";
import { DEFAULT_FIELD_KEYS, type NamedLevels, type PlainValue, ROOT_NAME, uniqueEntries } from "@slf4t/api/spi";
import { hasFrames } from "@slf4t/bridge/lines";
import { writtenEvent } from "@slf4t/recording/internal";
import { messageOf } from "@slf4t/values";

export type Body = { readonly [key: string]: PlainValue };

/** One event in the format of a truth file: its level, then its logger, message and fields as a JSON object. */
export interface TruthLine {
  readonly level: Level;
  readonly body: Body;
}

/** A field of one of these names is written with a `_` before it. */
export const BUILT_IN_KEYS: readonly string[] = builtInKeys(DEFAULT_FIELD_KEYS);

/** Tells whether the `stack` beside a name and a message is that of an error. */
type StackTest = (stack: string, name: string) => boolean;

/** An error's stack has frames, or is only its head if it has none. Any other is just a field. */
const isErrorStack: StackTest = (stack, name) => hasFrames(stack) || stack === name || stack.startsWith(`${name}: `);

export function truthLineOf(event: LogEvent): TruthLine {
  const { logger, message, fields } = writtenEvent(event);
  return lineOfValues(event.level, logger, message, fields, isErrorStack);
}

export function lineOfValues(
  level: Level,
  logger: string,
  message: string,
  fields: Iterable<[string, unknown]>,
  isStack: StackTest,
): TruthLine {
  const entries = uniqueEntries(fields instanceof Fields ? fields : Fields.of(fields), BUILT_IN_KEYS).map(
    ([key, value]) => [key, withoutStacks(value as PlainValue, isStack)],
  );
  return {
    level,
    body: {
      ...(logger === ROOT_NAME ? {} : { logger }),
      message: withoutFrames(message),
      ...Object.fromEntries(entries),
    },
  };
}

/** The frames of V8, which a text has if an error was formatted into it, or its stack was logged as a string. */
const FRAME = /\n[ \t]+at (?:.*(?::\d+:\d+|\(<anonymous>|\(native|\(index \d+)\)?|<anonymous>)(?= \{$|,?$)/gm;
/** The same in a string that `util.inspect` has quoted line by line, as `%o` does with an error's `stack`. */
const QUOTED_FRAME =
  /\\n['"`] \+\n[ \t]+['"`][ \t]+at (?:.*(?::\d+:\d+|\(<anonymous>|\(native|\(index \d+)\)?|<anonymous>)(?=(?:\\n)?['"`])/g;
const SHARED_FRAMES = /\n[ \t]+\.\.\. \d+ lines matching cause stack trace \.\.\./g;

export function withoutFrames(text: string): string {
  return text.replace(FRAME, "").replace(QUOTED_FRAME, "").replace(SHARED_FRAMES, "");
}

/** Stacks hold the paths and line numbers of one machine and one version. */
function withoutStacks(value: PlainValue, isStack: StackTest): PlainValue {
  if (typeof value === "string") return withoutFrames(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withoutStacks(item, isStack));
  const { name, stack } = value;
  const isError = typeof name === "string" && "message" in value && typeof stack === "string" && isStack(stack, name);
  const kept = Object.entries(value).filter(([key]) => !isError || key !== "stack");
  return Object.fromEntries(kept.map(([key, item]) => [key, withoutStacks(item, isStack)]));
}

export function formatTruthLine({ level, body }: TruthLine, levels: NamedLevels): string {
  // JSON leaves these as they are, but editors break lines at them, and terminals act on them.
  const json = JSON.stringify(body).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${levelName(level, levels).toLowerCase().padEnd(5)} ${json}`;
}

/** Reads a line that is not blank. Throws an error that names the cause. */
export function parseTruthLine(text: string, levels: NamedLevels): TruthLine {
  if (text.includes("\u001b")) throw new Error("The line has a terminal's colour codes. Remove them.");
  const start = text.indexOf("{");
  const label = text.slice(0, Math.max(start, 0)).trim();
  if (label === "") throw new Error('Expected a level and then a JSON object, such as: info {"message":"started"}');
  const level = Object.hasOwn(levels, label) ? (levels[label] as Level) : parseLevel(label.slice(0, 40), levels);
  let body: Body;
  try {
    body = JSON.parse(text.slice(start).trim());
  } catch (thrown) {
    throw new Error(`The JSON after the level is not valid: ${messageOf(thrown)}`);
  }
  // A file may have frames from when they were kept.
  if (text.includes(" at ")) body = withoutStacks(body, () => false) as Body;
  if (body.logger !== ROOT_NAME) return { level, body };
  const { logger: _root, ...rest } = body;
  return { level, body: rest };
}
