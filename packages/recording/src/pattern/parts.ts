import { type Level, type LevelLike, type LogEvent, levelName, parseLevel } from "@slf4t/api";
import { areValuesEqual, type CompareOptions } from "@slf4t/api/equality";
import { invalidOption, readProperty } from "@slf4t/api/internal";
import { describeValue } from "@slf4t/api/internal/equality";
import type { NamedLevels } from "@slf4t/api/spi";
import { instanceOf } from "../match/predicates.js";
import { fieldOf } from "./field-parts.js";
import { finds, isRegExp, meets, mismatches, type Part } from "./part.js";
import { type AnyMatcher, isMatcher } from "./pattern.js";
import { writtenText } from "./written-text.js";

type TextTest = string | RegExp | AnyMatcher;

function checkTextTest(key: string, wanted: unknown): void {
  if (typeof wanted === "string" || isRegExp(wanted) || isMatcher(wanted)) return;
  throw invalidOption(`${key} in a pattern`, wanted, "a string, a RegExp or a matcher");
}

export function levelPart(
  wanted: LevelLike | AnyMatcher,
  levels: NamedLevels,
): Part & { allows(level: Level): boolean } {
  const toLevel = (name: LevelLike): Level => parseLevel(name, levels, "a pattern");
  const expected = isMatcher(wanted) ? wanted : toLevel(wanted);
  const namesAreLevels: CompareOptions = {
    comparers: [(name, level) => (typeof name === "string" ? toLevel(name) === level : undefined)],
  };
  const verdicts = new Map<Level, boolean>();
  const allows = (level: Level): boolean => {
    if (!verdicts.has(level)) verdicts.set(level, areValuesEqual(expected, level, namesAreLevels));
    return verdicts.get(level) as boolean;
  };
  const shown = (): string => (typeof expected === "number" ? levelName(expected, levels) : describeValue(expected));
  return {
    allows,
    describe: () => (typeof expected === "number" ? shown() : `level=${shown()}`),
    distance: (event) => (allows(event.level) ? 0 : 1),
    explain: (event) => [{ path: "level", message: `expected ${shown()}, got ${levelName(event.level, levels)}` }],
  };
}

export function loggerPart(wanted: TextTest): Part {
  checkTextTest("logger", wanted);
  return {
    describe: () => `logger=${describeValue(wanted)}`,
    distance: (event) => (meets(wanted, event.logger) ? 0 : 1),
    explain: (event) => mismatches(["logger"], wanted, event.logger),
  };
}

/** The message says most about which event was meant, and one that is nearly right says nearly as much. */
export function messagePart(wanted: TextTest): Part {
  checkTextTest("message", wanted);
  return {
    describe: () => describeValue(wanted),
    distance({ message }) {
      if (meets(wanted, message)) return 0;
      return typeof wanted === "string" ? 4 - 3 * likeness(wanted, message) : 4;
    },
    explain: (event) => mismatches(["message"], wanted, event.message),
  };
}

/** From 0 to 1: the share of two texts that is a common start and end, whatever the letter case. */
function likeness(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return (2 * (start + end)) / (a.length + b.length);
}

export function errorPart(given: unknown): Part {
  const wanted = typeof given === "function" ? instanceOf(given as new () => unknown) : given;
  const isForMessage = typeof wanted === "string" || isRegExp(wanted);
  const subjectOf = (event: LogEvent): [path: string[], value: unknown] => {
    const error = fieldOf(event, "error");
    const hasMessage = isForMessage && typeof error === "object" && error !== null;
    return hasMessage ? [["error", "message"], readProperty(error, "message")] : [["error"], error];
  };
  return {
    describe: () => `error=${describeValue(wanted)}`,
    distance(event) {
      if (meets(wanted, subjectOf(event)[1])) return 0;
      return fieldOf(event, "error") === undefined ? 2 : 1;
    },
    explain(event) {
      const [path, value] = subjectOf(event);
      return mismatches(path, wanted, value);
    },
  };
}

export function textPart(wanted: TextTest, levels: NamedLevels): Part {
  checkTextTest("text", wanted);
  if (wanted === "") throw invalidOption("text in a pattern", wanted, "some text to search for");
  const isIn = (text: string): boolean => {
    if (typeof wanted === "string") return text.includes(wanted);
    return isRegExp(wanted) ? finds(wanted, text) : meets(wanted, text);
  };
  return {
    describe: () => `text=${describeValue(wanted)}`,
    distance: (event) => (isIn(writtenText(event, levels)) ? 0 : 1),
    explain: (event) => [
      { path: "text", message: `no ${describeValue(wanted)} in ${describeValue(writtenText(event, levels))}` },
    ],
  };
}
