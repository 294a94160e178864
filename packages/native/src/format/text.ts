import { type Fields, type Level, type LevelLike, levelName, parseLevel } from "@slf4t/api";
import { builtInKeys, layerOf, pairsOf } from "@slf4t/api/internal/events";
import { checkChoice, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { type NamedLevels, type Provider, ROOT_NAME, uniqueEntries } from "@slf4t/api/spi";
import { isPlainError } from "@slf4t/values";
import { BoundedCache } from "../bounded-cache.js";
import type { Formatter } from "./formatter.js";
import { createPaint, escapeControls, quoteIfNeeded, STYLE, splitLines, valueText } from "./terminal-text.js";
import { levelStyler } from "./text-colors.js";
import { errorLines } from "./text-error.js";
import { TIME_FORMATS } from "./text-time.js";

/** How the text format looks. */
export interface TextOptions {
  /** `"clock"` (local time of day; the default on a terminal), `"iso"` (UTC; elsewhere), `"none"`, or a function. */
  time?: "clock" | "iso" | "none" | ((timestamp: number) => string) | undefined;
  /** The columns that the logger and message are padded to, so that fields line up. Default 48. */
  messageWidth?: number | undefined;
  /** `"insertion"` (the default), `"sorted"`, the keys to put first, or a function that compares two keys. */
  keyOrder?: "insertion" | "sorted" | readonly string[] | ((a: string, b: string) => number) | undefined;
  /** Other labels for levels, such as `{ warn: "WARNING" }`. */
  levelNames?: Readonly<Record<string, string>> | undefined;
  /**
   * Other colours for levels' labels, such as `{ info: "cyan", fatal: ["bold", "bgRed"] }`. Each is a name as in Node's
   * `util.styleText`, an array of names, or ANSI codes such as `"38;5;208"`. They show only if `color` is on.
   */
  colors?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
  /** Shows the further lines of a message indented below the event, instead of escaping line breaks. Default false. */
  multiline?: boolean | undefined;
}

/** Before every line but an event's first, so that none can pass for an event. */
const INDENT = "    ";

/** Text for people. Throws on a bad option. */
export function createTextFormatter(
  options: TextOptions,
  { levels, fieldKeys }: Provider,
  output: { hasColor: boolean; isTerminal: boolean },
): Formatter {
  checkOptionKeys(options, ["time", "messageWidth", "keyOrder", "levelNames", "colors", "multiline"], "text");
  const { time = output.isTerminal ? "clock" : "iso" } = options;
  const timeText =
    typeof time === "function" ? time : TIME_FORMATS[checkChoice("text.time", time, ["clock", "iso", "none"])];
  const width = checkInteger("text.messageWidth", options.messageWidth ?? 48, 0, 1000);
  const compareKeys = keyComparer(options.keyOrder ?? "insertion");
  const levelText = levelLabeller(options.levelNames ?? {}, levels);
  const styleOf = levelStyler(options.colors ?? {}, levels);
  const isMultiline = checkChoice("text.multiline", options.multiline ?? false, [true, false]);
  const paint = createPaint(output.hasColor);
  const builtIns = builtInKeys(fieldKeys);
  const conflicting = fieldKeys.error === "error" ? builtIns : [...builtIns, "error"];

  const levelParts = new BoundedCache((level: Level) => paint(styleOf(level), levelText(level)));
  const loggerLabels = new BoundedCache((name: string) => (name === ROOT_NAME ? "" : `${escapeControls(name)}:`));
  const keyParts = new BoundedCache((key: string) => ` ${paint(STYLE.faint, `${quoteIfNeeded(key)}=`)}`);

  /** Key, value, key, value, in the order and under the keys that they have on the line. */
  const arrange = (fields: Fields): readonly unknown[] => {
    const pairs = pairsOf(layerOf(fields));
    if (!compareKeys && !conflicting.some((key) => pairs.includes(key))) return pairs;
    const entries = uniqueEntries(fields, builtIns, fieldKeys.error);
    if (compareKeys) entries.sort((a, b) => compareKeys(a[0], b[0]));
    return entries.flat();
  };

  return (event) => {
    const pairs = arrange(event.fields);
    let text = event.message;
    let fields = "";
    let below = "";
    for (let at = 0; at < pairs.length; at += 2) {
      const key = pairs[at] as string;
      const value = pairs[at + 1];
      if (isPlainError(value)) {
        const label = key === "err" && value === event.error ? fieldKeys.error : key;
        below += `\n${errorLines(quoteIfNeeded(label), value, INDENT, paint).join("\n")}`;
        // A message that was taken from the error is shown in full with the error.
        if (text === value.message && text.includes("\n")) [text] = splitLines(text.trimStart());
      } else fields += keyParts.get(key) + valueText(value);
    }
    if (isMultiline) {
      const [first, ...more] = splitLines(text);
      text = first;
      below = more.map((line) => `\n${INDENT}${escapeControls(line)}`).join("") + below;
    }
    const when = timeText(event.timestamp);
    const logger = loggerLabels.get(event.logger);
    const message = escapeControls(text);
    const padding = fields && " ".repeat(Math.max(0, width - message.length - (logger ? logger.length + 1 : 0)));
    let head = join(when && paint(STYLE.faint, when), levelParts.get(event.level));
    head = join(join(head, logger && paint(STYLE.cyan, logger)), message + padding);
    return `${head}${fields}${below}\n`;
  };
}

function join(left: string, right: string): string {
  return left && right ? `${left} ${right}` : left || right;
}

function keyComparer(order: NonNullable<TextOptions["keyOrder"]>): ((a: string, b: string) => number) | undefined {
  if (typeof order === "function") return order;
  if (order === "insertion") return undefined;
  if (order === "sorted") return (a, b) => (a < b ? -1 : 1);
  if (!Array.isArray(order)) {
    throw invalidOption("text.keyOrder", order, '"insertion", "sorted", an array of keys or a function');
  }
  const rankOf = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return (a, b) => rankOf(a) - rankOf(b);
}

/** Returns each level's label, padded to the longest. */
function levelLabeller(names: Readonly<Record<string, string>>, levels: NamedLevels): (level: LevelLike) => string {
  if (typeof names !== "object") throw invalidOption("text.levelNames", names, 'an object such as { warn: "WARNING" }');
  const labels = new Map<LevelLike, string>(Object.values(levels).map((level) => [level, levelName(level, levels)]));
  for (const [name, label] of Object.entries(names)) {
    if (typeof label !== "string") throw invalidOption(`text.levelNames.${name}`, label, "a string");
    labels.set(parseLevel(name, levels, "text.levelNames"), label);
  }
  const width = Math.max(...[...labels.values()].map((label) => label.length));
  return (level) => (labels.get(level) ?? String(level)).padEnd(width);
}
