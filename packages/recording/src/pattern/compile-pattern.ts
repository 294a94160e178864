import type { Level, LogEvent } from "@slf4t/api";
import { checkChoice, checkOptionKeys } from "@slf4t/api/internal/options";
import type { NamedLevels } from "@slf4t/api/spi";
import type { Verdict } from "@slf4t/equality/internal";
import { undecidedForLevel, undecidedForTextFormat } from "../stream/text-format.js";
import { exactPart, fieldParts } from "./field-parts.js";
import { levelPart } from "./level-part.js";
import { Matching, type Part } from "./part.js";
import { checkTextTest, errorPart, loggerPart, messagePart } from "./parts.js";
import { PATTERN_KEYS, type Pattern } from "./pattern.js";
import { rejectUndefined } from "./reject-undefined.js";
import { textPart } from "./text-part.js";

/** A pattern that has been checked, and split into the parts that an event must meet. */
export interface CompiledPattern {
  readonly source: Pattern;
  readonly parts: readonly Part[];
  /** The one of them that searches the text. */
  readonly text: Part | undefined;
  /** How it is shown in a report. */
  describe(): string;
  /** A mismatch if any part is one. Otherwise undecided if any part is. */
  evaluate(event: LogEvent): Verdict;
  readonly matches: (event: LogEvent) => boolean;
  /** Whether an event at `level` could match. */
  allowsLevel(level: Level): boolean;
  /** Whether an event of the logger `name` could match. */
  readonly allowsLogger: (name: string) => boolean;
}

/** Throws on an unknown key, an unknown level, or a part of the wrong type. */
export function compilePattern(pattern: Pattern, levels: NamedLevels, isStrict: boolean): CompiledPattern {
  checkOptionKeys(pattern, PATTERN_KEYS, "a pattern");
  if (isStrict) rejectUndefined(pattern);
  const { logger, message, error, fields, text } = pattern;
  const matching = new Matching(isStrict);
  const level = pattern.level === undefined ? undefined : levelPart(pattern.level, levels, matching);
  const search = text === undefined ? undefined : textPart(checkTextTest("text", text), levels, matching);
  const parts = [
    level,
    logger === undefined ? undefined : loggerPart(checkTextTest("logger", logger), matching),
    message === undefined ? undefined : messagePart(checkTextTest("message", message), matching),
    ...(fields === undefined ? [] : fieldParts(fields, matching)),
    error === undefined ? undefined : errorPart(error, matching),
    checkChoice("exact", pattern.exact ?? false, [true, false]) ? exactPart(pattern, matching) : undefined,
    search,
  ].filter((part) => part !== undefined);

  const allowsLevel = (value: Level): boolean => level?.evaluateLevel(value) !== false;
  const undecidedForLine = (event: LogEvent): Verdict =>
    undecidedForTextFormat(event) ??
    (isStrict && level ? undecidedForLevel(event, levels, allowsLevel) : undefined) ??
    false;
  const evaluate = (event: LogEvent): Verdict => {
    let verdict: Verdict = true;
    for (const part of parts) {
      const answer = part.evaluate(event) || (part !== search && undecidedForLine(event));
      if (answer === false) return false;
      if (verdict === true) verdict = answer;
    }
    return verdict;
  };
  return {
    source: pattern,
    parts,
    text: search,
    describe: () => parts.map((part) => part.describe()).join(" ") || "{} (any event)",
    evaluate,
    matches: (event) => evaluate(event) === true,
    allowsLevel,
    allowsLogger: (name) => logger === undefined || matching.evaluate(logger, name) !== false,
  };
}
