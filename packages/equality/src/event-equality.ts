import type { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { createResolver } from "@slf4t/api/spi";
import { Comparison } from "./comparison.js";
import { inheritedRules, toAnswer } from "./undecided.js";

/** An immutable rule for when two events are equal. Each method but `areEqual` returns a new one. */
export interface EventEquality {
  /** Whether the two events are equal by this rule. */
  areEqual(expected: LogEvent, actual: LogEvent): boolean;
  /** Returns a rule that also ignores these keys: fields, or `timestamp`, `logger` and `message`. */
  ignoringKeys(...keys: string[]): EventEquality;
  /** Returns a rule that also ignores the level. */
  ignoringLevel(): EventEquality;
  /**
   * Returns a rule that calls `compare` for each key that both events have, including `timestamp`, `logger` and
   * `message`. If it returns `undefined`, the values are compared as usual.
   */
  comparingValuesWith(compare: (key: string, expected: unknown, actual: unknown) => boolean | undefined): EventEquality;
}

interface Rule {
  readonly ignored: ReadonlySet<string>;
  readonly isLevelIgnored?: boolean;
  readonly compare?: (key: string, expected: unknown, actual: unknown) => boolean | undefined;
}

const PARTS = ["timestamp", "logger", "message"] as const;

function equalityOf(rule: Rule): EventEquality {
  return Object.freeze<EventEquality>({
    areEqual: (expected, actual) => areEqualBy(rule, expected, actual),
    ignoringKeys: (...keys) => equalityOf({ ...rule, ignored: new Set([...rule.ignored, ...keys]) }),
    ignoringLevel: () => equalityOf({ ...rule, isLevelIgnored: true }),
    comparingValuesWith(compare) {
      if (typeof compare !== "function") throw invalidOption("comparer", compare, "a function of a key and two values");
      return equalityOf({ ...rule, compare });
    },
  });
}

function areEqualBy({ ignored, isLevelIgnored, compare }: Rule, expected: LogEvent, actual: LogEvent): boolean {
  if (!isLevelIgnored && expected.level !== actual.level) return false;
  const comparison = new Comparison(inheritedRules());
  comparison.resolveExpected = createResolver(expected);
  comparison.resolveActual = createResolver(actual);
  const agree = (key: string, wanted: unknown, found: unknown): boolean =>
    (wanted === undefined || found === undefined ? undefined : compare?.(key, wanted, found)) ??
    toAnswer(comparison.evaluate(wanted, found, key));

  if (!PARTS.every((part) => ignored.has(part) || agree(part, expected[part], actual[part]))) return false;
  const [wanted, found] = [new Map(expected.fields), new Map(actual.fields)];
  return [...new Set([...wanted.keys(), ...found.keys()])].every(
    (key) =>
      ignored.has(key) ||
      agree(key, comparison.resolveExpected(wanted.get(key)), comparison.resolveActual(found.get(key))),
  );
}

/**
 * Compares whole events: level, timestamp, logger, message and fields. Derive looser rules from it.
 *
 * @example
 * ```ts
 * const sameContent = eventEquality.ignoringLevel().ignoringKeys("timestamp");
 * sameContent.areEqual(LogEvent.of({ level: "info", message: "paid" }), LogEvent.of({ level: "warn", message: "paid" })); // true
 * ```
 */
export const eventEquality: EventEquality = /* @__PURE__ */ equalityOf({ ignored: new Set() });

/**
 * Whether two events have equal levels, timestamps, loggers, messages and fields. To ignore some, use `eventEquality`.
 */
export function areEventsEqual(expected: LogEvent, actual: LogEvent): boolean {
  return eventEquality.areEqual(expected, actual);
}
