import { Level } from "@slf4t/api";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { readLevel } from "./line-level.js";
import { readTime } from "./line-time.js";

/** What a program that passes a line on has put in front of it. */
export interface Prefix {
  readonly length: number;
  /** The prefix without its time. */
  readonly labels: string;
  readonly timestamp: number | undefined;
}

const TIME = String.raw`\[?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?)\]?:? +`;
const IN_BRACKETS = String.raw`\[[^\]]{1,200}\] *`;
const BEFORE_BAR = String.raw`[\w.-]{1,200} +\| +`;

const FIRST_TIME = new RegExp(TIME);
const BEFORE_JSON = new RegExp(String.raw`^(?:${TIME}|${IN_BRACKETS}|${BEFORE_BAR}){1,5}(?=\{)`);
/** `web-1  | `, and the time that `--timestamps` adds. */
const COMPOSE = /^(?:[\w.-]+[-_]\d+ +\|(?: |$)|[\w.-]+ +\| (?=(?:\S+Z )?\{))(?:\d{4}-\S+Z )?/;

function prefixOf(text: string): Prefix {
  return {
    length: text.length,
    labels: text.replace(FIRST_TIME, ""),
    timestamp: readTime(FIRST_TIME.exec(text)?.[1]),
  };
}

/**
 * The times and labels in front of a JSON object, in any order: `<ISO time> `, `[0] ` and `web | `. A label that names
 * a level above Info, as `[ERROR]` does, is no prefix: it starts a line of text that quotes the JSON.
 */
export function prefixOfJson(text: string): Prefix | undefined {
  const prefix = BEFORE_JSON.exec(text)?.[0];
  if (prefix === undefined) return undefined;
  const labels = [...prefix.matchAll(/\[ *([a-z]+) *\]/gi)];
  return labels.some(([, word]) => isAboveInfo(word)) ? undefined : prefixOf(prefix);
}

function isAboveInfo(word: string | undefined): boolean {
  return (readLevel(word, STANDARD_LEVELS) ?? Level.Info) > Level.Info;
}

/** Only Compose's prefix is taken off plain text, since a time or a label there may be the program's own. */
export function prefixOfText(text: string): Prefix {
  return prefixOf(COMPOSE.exec(text)?.[0] ?? "");
}
