import { createRedaction, DEFAULT_RULES, kindOfValue, type ValueRules } from "@slf4t/values";
import { checkInteger, invalidOption } from "../options/check-options.js";

/** The options of every provider that writes values. */
export interface ValueOptions {
  /**
   * What is written as `"[Redacted]"`: the values under key names (at any depth, in any letter case) and under dotted
   * paths, and the matches of RegExps in any text.
   */
  redact?: readonly (string | RegExp)[] | undefined;
  /** Levels of nesting that are written, at most 1,000. Default 64. */
  maxDepth?: number | undefined;
  /** Bytes that one event may take as JSON, at least 1,024. Default 4 MiB. */
  maxSize?: number | undefined;
}

export const VALUE_KEYS = ["redact", "maxDepth", "maxSize"] satisfies (keyof ValueOptions)[];

/** Checks a provider's value options, and compiles them. */
export function createValueRules(options: ValueOptions = {}): ValueRules {
  return {
    ...DEFAULT_RULES,
    maxDepth: checkInteger("maxDepth", options.maxDepth ?? DEFAULT_RULES.maxDepth, 1, 1000),
    maxSize: checkInteger("maxSize", options.maxSize ?? DEFAULT_RULES.maxSize, 1024),
    redaction: createRedaction(checkRedact(options.redact ?? [])),
  };
}

function checkRedact(entries: readonly (string | RegExp)[]): readonly (string | RegExp)[] {
  const wanted = 'an array of key names, dotted paths and RegExps, such as ["token", "user.password", /sk_\\w+/]';
  if (!Array.isArray(entries)) throw invalidOption("redact", entries, wanted);
  for (const entry of entries) {
    const isValid = typeof entry === "string" ? entry !== "" : kindOfValue(entry) === "RegExp";
    if (!isValid) throw invalidOption("entry in redact", entry, wanted);
  }
  return entries;
}
