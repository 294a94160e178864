import { describeValue, formatPath, isMatcher, isRecord, type Verdict } from "@slf4t/equality/internal";
import { isObject, kindOfValue } from "@slf4t/values";
import { callOf } from "../match/define-matcher.js";
import type { LoggedValue } from "./field-of.js";
import type { Matching } from "./part.js";
import { plainOf, writtenView } from "./written-view.js";

const hasTypeToLose = (value: unknown): boolean => isObject(value) || typeof value === "bigint";

/**
 * Tests a logged value. A strict pattern also tests the value as production serializes it. It is undecided if a matcher
 * passes only on data that is not written, or if the value is written like the wanted one but has another type.
 */
export function evaluateLogged(
  wanted: unknown,
  logged: LoggedValue,
  keys: readonly string[],
  matchingOf: (actual: unknown) => Matching,
): Verdict {
  const { value } = logged;
  const evaluate = (actual: unknown, expected = wanted): Verdict => matchingOf(actual).evaluate(expected, actual);
  const undecided = (message: string): Verdict => ({ path: formatPath(keys), message });
  const verdict = evaluate(value);
  const mayDiffer = value !== undefined && (hasTypeToLose(value) || hasTypeToLose(wanted));
  if (!mayDiffer || !matchingOf(value).isStrict) return verdict;

  // Computed on demand, as it serializes the whole event.
  let plain: unknown;
  const written = (): unknown => {
    plain ??= logged.written();
    return plain;
  };
  const view = holdsMatcher(wanted) ? writtenView(value, written()) : value;
  const ofView = view === value ? verdict : evaluate(view);
  if (ofView === true) return true;
  if (verdict === true)
    return undecided("matches only on data that is not written to the log, or that has changed since the call");
  if (verdict !== false || ofView !== false) return verdict || ofView;

  // Matchers other than `partial` may test the type, which a serialized value has lost.
  const isWrittenAs = isMatcher(wanted)
    ? callOf(wanted)?.name === "partial" && evaluate(written()) === true
    : evaluate(written()) === true ||
      (kindOfValue(wanted) !== "RegExp" && evaluate(written(), plainOf(wanted)) === true);
  return (
    isWrittenAs &&
    undecided(`got ${describeValue(value)}, which is not ${describeValue(wanted)}, but is written the same in the log`)
  );
}

function holdsMatcher(wanted: unknown, seen = new Set<object>()): boolean {
  if (!isObject(wanted) || seen.has(wanted)) return false;
  if (isMatcher(wanted)) return true;
  seen.add(wanted);
  return (Array.isArray(wanted) || isRecord(wanted)) && Object.values(wanted).some((item) => holdsMatcher(item, seen));
}
