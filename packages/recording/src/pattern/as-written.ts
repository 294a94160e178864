import { describeValue, formatPath, isMatcher, isRecord, type Verdict } from "@slf4t/equality/internal";
import { isObject, kindOfValue } from "@slf4t/values";
import { callOf } from "../match/define-matcher.js";
import type { Logged } from "./field-of.js";
import type { Matching } from "./part.js";
import { plainOf, writtenView } from "./written-view.js";

const hasTypeToLose = (value: unknown): boolean => isObject(value) || typeof value === "bigint";

/**
 * Judges a logged value. A strict pattern goes by what production writes of it, and cannot tell where the two disagree:
 * a matcher takes it only for what is not written, or it is written as the wanted value but differs in type.
 */
export function judgeLogged(
  wanted: unknown,
  logged: Logged,
  keys: readonly string[],
  matchingOf: (actual: unknown) => Matching,
): Verdict {
  const { value } = logged;
  const judge = (actual: unknown, expected = wanted): Verdict => matchingOf(actual).judge(expected, actual);
  const doubt = (message: string): Verdict => ({ path: formatPath(keys), message });
  const verdict = judge(value);
  const mayDiffer = value !== undefined && (hasTypeToLose(value) || hasTypeToLose(wanted));
  if (!mayDiffer || !matchingOf(value).isStrict) return verdict;

  // Working it out resolves the whole event.
  let plain: unknown;
  const written = (): unknown => {
    plain ??= logged.written();
    return plain;
  };
  const view = holdsMatcher(wanted) ? writtenView(value, written()) : value;
  const ofView = view === value ? verdict : judge(view);
  if (ofView === true) return true;
  if (verdict === true) return doubt("matches only by what is not written, or by a change since the call");
  if (verdict !== false || ofView !== false) return verdict || ofView;

  // Matchers other than `partial` may well be about the type, which nothing written has.
  const isWrittenAs = isMatcher(wanted)
    ? callOf(wanted)?.name === "partial" && judge(written()) === true
    : judge(written()) === true || (kindOfValue(wanted) !== "RegExp" && judge(written(), plainOf(wanted)) === true);
  return (
    isWrittenAs && doubt(`got ${describeValue(value)}, which is not ${describeValue(wanted)}, but was written like it`)
  );
}

function holdsMatcher(wanted: unknown, seen = new Set<object>()): boolean {
  if (!isObject(wanted) || seen.has(wanted)) return false;
  if (isMatcher(wanted)) return true;
  seen.add(wanted);
  return (Array.isArray(wanted) || isRecord(wanted)) && Object.values(wanted).some((item) => holdsMatcher(item, seen));
}
