import type { Level, LogEvent } from "@slf4t/api";
import { checkChoice, checkOptionKeys } from "@slf4t/api/internal";
import type { NamedLevels } from "@slf4t/api/spi";
import { exactPart, fieldParts } from "./field-parts.js";
import type { Part } from "./part.js";
import { errorPart, levelPart, loggerPart, messagePart, textPart } from "./parts.js";
import { PATTERN_KEYS, type Pattern } from "./pattern.js";

/** A pattern that has been checked, and split into the parts that an event must meet. */
export interface CompiledPattern {
  readonly source: Pattern;
  readonly parts: readonly Part[];
  /** How it is shown in a report. */
  describe(): string;
  readonly matches: (event: LogEvent) => boolean;
  /** Whether an event at `level` could match. */
  allowsLevel(level: Level): boolean;
}

/** Throws on an unknown key, an unknown level, or a part of the wrong type. */
export function compilePattern(pattern: Pattern, levels: NamedLevels): CompiledPattern {
  checkOptionKeys(pattern, PATTERN_KEYS, "a pattern");
  const { logger, message, error, fields, text } = pattern;
  const level = pattern.level === undefined ? undefined : levelPart(pattern.level, levels);
  const parts = [
    level,
    logger === undefined ? undefined : loggerPart(logger),
    message === undefined ? undefined : messagePart(message),
    ...(fields === undefined ? [] : fieldParts(fields)),
    error === undefined ? undefined : errorPart(error),
    checkChoice("exact", pattern.exact ?? false, [true, false]) ? exactPart(pattern) : undefined,
    text === undefined ? undefined : textPart(text, levels),
  ].filter((part) => part !== undefined);
  return {
    source: pattern,
    parts,
    describe: () => parts.map((part) => part.describe()).join(" ") || "{} (any event)",
    matches: (event) => parts.every((part) => part.distance(event) === 0),
    allowsLevel: (value) => level?.allows(value) ?? true,
  };
}
