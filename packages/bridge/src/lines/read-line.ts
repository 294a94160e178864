import { withoutColor } from "./color-codes.js";
import { type Prefix, prefixOfJson, prefixOfText } from "./line-prefix.js";
import { type Line, type LineFormat, readJsonLine } from "./read-json-line.js";

const NOTHING: ReadonlyMap<string, unknown> = new Map();
const NO_PREFIX: Prefix = { length: 0, labels: "", timestamp: undefined };

/** Reads a whole line: as the JSON of a logger, which may stand behind a prefix, or else as plain text. */
export function readLine(written: string, format: LineFormat): Line {
  const source = clean(written);
  const prefix = prefixOfJson(source) ?? prefixOfText(source);
  const json = readJsonLine(source.slice(prefix.length).trim(), format);
  if (!json) return textBehind(prefixOfText(source), source);
  return { ...json, timestamp: json.timestamp ?? prefix.timestamp, text: prefix.labels + json.text, source };
}

/** Reads a part of a line, as plain text. Only the first part can have a prefix. */
export function readLinePart(written: string, part: "first" | "later"): Line {
  const source = clean(written);
  return textBehind(part === "first" ? prefixOfText(source) : NO_PREFIX, source);
}

function textBehind({ length, labels, timestamp }: Prefix, source: string): Line {
  const message = source.slice(length);
  return { timestamp, message, fields: NOTHING, builtIns: NOTHING, text: labels + message, source };
}

/** Files that were joined have a byte-order mark in the middle. */
function clean(text: string): string {
  return withoutColor(text).replace(/^\ufeff/, "");
}
