import type { LogEvent } from "@slf4t/api";
import {
  type ComparisonRules,
  formatPath,
  isMatcher,
  isRecord,
  judgeValues,
  listDifferences,
  type Recast,
  type Verdict,
} from "@slf4t/equality/internal";
import { isRegExp, regExpMatcher } from "../match/text.js";
import { originalOf } from "./written-view.js";

/** One thing to say about a place in an event. */
export interface Mismatch {
  readonly path: string;
  readonly message: string;
}

/** One demand of a pattern. */
export interface Part {
  describe(): string;
  judge(event: LogEvent): Verdict;
  /** For an event that does not meet it: how much that speaks against this being the event that was meant. Default 1. */
  distance?(event: LogEvent): number;
  /** Why an event does not meet it. */
  explain(event: LogEvent): Mismatch[];
  /** Where an event meets it, if that is not plain to see. */
  locate?(event: LogEvent): Mismatch[];
}

/** The mismatches, and behind them the reason for a doubt that they do not give. */
export function explainOrDoubt(mismatches: Mismatch[], verdict: Verdict): Mismatch[] {
  const isNew = typeof verdict === "object" && !mismatches.some(({ message }) => message.includes(verdict.message));
  return isNew
    ? [...mismatches, { path: verdict.path || (mismatches[0]?.path ?? ""), message: verdict.message }]
    : mismatches;
}

type Recaster = (expected: unknown, actual: unknown) => Recast | undefined;

/** A RegExp tests a string. An instance of a class is compared whole, so with the logged object and not a view of it. */
const recastAny: Recaster = (expected, actual) => {
  if (isRegExp(expected)) return isRegExp(actual) ? undefined : { expected: regExpMatcher(expected), actual };
  const original = originalOf(actual);
  return original && !isMatcher(expected) && !isRecord(Object(expected)) ? { expected, actual: original } : undefined;
};

/** Compares what a pattern asks for with what was logged. */
export class Matching {
  readonly #rules: ComparisonRules;

  constructor(isStrict: boolean, recast?: Recaster) {
    this.#rules = {
      isLogged: true,
      isStrict,
      recast: recast ? (expected, actual) => recast(expected, actual) ?? recastAny(expected, actual) : recastAny,
    };
  }

  get isStrict(): boolean {
    return this.#rules.isStrict === true;
  }

  /** The same, where `recast` is asked first. */
  recasting(recast: Recaster): Matching {
    return new Matching(this.isStrict, recast);
  }

  judge(expected: unknown, actual: unknown): Verdict {
    return judgeValues(expected, actual, this.#rules);
  }

  /** Why `actual` does not meet `expected`, where both lie under `keys` in an event. */
  explain(keys: readonly string[], expected: unknown, actual: unknown): Mismatch[] {
    const start = formatPath(keys);
    if (actual === undefined) return [{ path: start, message: "missing" }];
    return listDifferences(expected, actual, this.#rules, 10).map(({ path, message }) => ({
      path: path === "" || path.startsWith("[") ? start + path : `${start}.${path}`,
      message,
    }));
  }
}
