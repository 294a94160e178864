import { Level, type LevelLike, levelName, parseLevel } from "@slf4t/api";
import { checkChoice, checkInteger, checkOptionKeys, envelopeKeys, invalidOption } from "@slf4t/api/internal";
import { type NamedLevels, type Provider, ROOT_NAME, uniqueEntries } from "@slf4t/api/spi";
import type { Formatter } from "./formatter.js";
import { createPaint, inert, STYLE, valueText, word } from "./terminal-text.js";
import { errorLines, isPlainError } from "./text-error.js";

/** How the text format looks. */
export interface TextOptions {
  /** `"clock"` (local time of day; the default on a terminal), `"iso"` (UTC; elsewhere), `"none"`, or a function. */
  time?: "clock" | "iso" | "none" | ((timestamp: number) => string) | undefined;
  /** The columns that the logger and message are padded to, so that fields line up. Default 48. */
  messageWidth?: number | undefined;
  /** `"insertion"` (the default), `"sorted"`, the keys to put first, or a function that compares two keys. */
  keyOrder?: "insertion" | "sorted" | readonly string[] | ((a: string, b: string) => number) | undefined;
  /** Other words for levels, such as `{ warn: "WARNING" }`. */
  levelNames?: Readonly<Record<string, string>> | undefined;
}

const TIME_FORMATS = {
  clock: (timestamp: number): string =>
    new Date(timestamp - new Date(timestamp).getTimezoneOffset() * 60_000).toISOString().slice(-13, -1),
  iso: (timestamp: number): string => new Date(timestamp).toISOString(),
  none: (): string => "",
};

/** Text for people. Throws on a bad option. */
export function createTextFormatter(
  options: TextOptions,
  { levels, fieldKeys }: Provider,
  output: { hasColor: boolean; isTerminal: boolean },
): Formatter {
  checkOptionKeys(options, ["time", "messageWidth", "keyOrder", "levelNames"], "text");
  const { time = output.isTerminal ? "clock" : "iso" } = options;
  const timeText =
    typeof time === "function" ? time : TIME_FORMATS[checkChoice("text.time", time, ["clock", "iso", "none"])];
  const width = checkInteger("text.messageWidth", options.messageWidth ?? 48, 0, 1000);
  const compareKeys = keyComparer(options.keyOrder ?? "insertion");
  const levelText = levelLabeller(options.levelNames ?? {}, levels);
  const paint = createPaint(output.hasColor);
  const envelope = envelopeKeys(fieldKeys);

  return (event) => {
    const entries = uniqueEntries(event.fields, envelope, fieldKeys.error);
    if (compareKeys) entries.sort((a, b) => compareKeys(a[0], b[0]));
    let fields = "";
    let below = "";
    for (const [key, value] of entries) {
      if (isPlainError(value)) below += `\n${errorLines(word(key), value, "    ", paint).join("\n")}`;
      else fields += ` ${paint(STYLE.faint, `${word(key)}=`)}${valueText(value)}`;
    }
    const when = timeText(event.timestamp);
    const logger = event.logger === ROOT_NAME ? "" : `${inert(event.logger)}:`;
    const message = inert(event.message);
    const padding = fields && " ".repeat(Math.max(0, width - message.length - (logger ? logger.length + 1 : 0)));
    const head = [
      when && paint(STYLE.faint, when),
      paint(styleOf(event.level), levelText(event.level)),
      logger && paint(STYLE.cyan, logger),
      message + padding,
    ];
    return `${head.filter(Boolean).join(" ")}${fields}${below}\n`;
  };
}

function styleOf(level: Level): string {
  if (level >= Level.Fatal) return STYLE.alarm;
  if (level >= Level.Error) return STYLE.red;
  if (level >= Level.Warn) return STYLE.yellow;
  if (level >= Level.Info) return STYLE.green;
  return level >= Level.Debug ? STYLE.blue : STYLE.faint;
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

/** Gives each level's word, padded to the longest. */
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
