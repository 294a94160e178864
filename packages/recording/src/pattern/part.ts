import type { LogEvent } from "@slf4t/api";
import type { Difference } from "@slf4t/api/equality";
import {
  type ComparisonRules,
  evaluateValues,
  formatPath,
  isMatcher,
  isRecord,
  listDifferences,
  type Verdict,
} from "@slf4t/equality/internal";
import { isRegExp, regExpMatcher } from "../match/text.js";
import { originalOf } from "./written-view.js";

/** A message about one path in an event. */
export type Mismatch = Pick<Difference, "path" | "message">;

/** One condition of a pattern. */
export interface Part {
  describe(): string;
  evaluate(event: LogEvent): Verdict;
  /** For an event that fails it: how far off that is, to find the nearest event. Default 1. */
  distance?(event: LogEvent): number;
  /** Why an event does not meet it. */
  explain(event: LogEvent): Mismatch[];
  /** Where an event meets it, if that is not plain to see. */
  locate?(event: LogEvent): Mismatch[];
}

/** The mismatches, followed by the reason for an undecided result if they do not give it. */
export function withUndecidedReason(mismatches: Mismatch[], verdict: Verdict): Mismatch[] {
  const isNew = typeof verdict === "object" && !mismatches.some(({ message }) => message.includes(verdict.message));
  return isNew
    ? [...mismatches, { path: verdict.path || (mismatches[0]?.path ?? ""), message: verdict.message }]
    : mismatches;
}

type Substitute = NonNullable<ComparisonRules["substitute"]>;

/** A RegExp tests a string. An instance of a class is compared whole, so with the logged object and not a view of it. */
const substituteDefault: Substitute = (expected, actual) => {
  if (isRegExp(expected)) return isRegExp(actual) ? undefined : { expected: regExpMatcher(expected), actual };
  const original = originalOf(actual);
  return original && !isMatcher(expected) && !isRecord(Object(expected)) ? { expected, actual: original } : undefined;
};

/** Compares what a pattern asks for with what was logged. */
export class Matching {
  readonly #rules: ComparisonRules;

  constructor(
    readonly isStrict: boolean,
    first?: Substitute,
  ) {
    const substitute: Substitute = (expected, actual) =>
      first?.(expected, actual) ?? substituteDefault(expected, actual);
    this.#rules = { isLogged: true, isStrict, substitute };
  }

  /** A copy that tries `substitute` first. */
  substituting(substitute: Substitute): Matching {
    return new Matching(this.isStrict, substitute);
  }

  evaluate(expected: unknown, actual: unknown): Verdict {
    return evaluateValues(expected, actual, this.#rules);
  }

  /** Why `actual` does not match `expected`. `keys` is their path in the event. */
  explain(keys: readonly string[], expected: unknown, actual: unknown): Mismatch[] {
    const start = formatPath(keys);
    if (actual === undefined) return [{ path: start, message: "missing" }];
    return listDifferences(expected, actual, this.#rules, 10).map(({ path, message }) => ({
      path: path === "" || path.startsWith("[") ? start + path : `${start}.${path}`,
      message,
    }));
  }
}
