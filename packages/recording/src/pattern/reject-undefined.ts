import { Fields } from "@slf4t/api";
import { formatPath, isRecord } from "@slf4t/equality/internal";
import { isObject, kindOfValue } from "@slf4t/values";
import { callOf } from "../match/define-matcher.js";
import type { Pattern } from "./pattern.js";

function entriesOf(value: object): Iterable<[unknown, unknown]> {
  if (Array.isArray(value)) return value.entries();
  if (value instanceof Fields || kindOfValue(value) === "Map") return value as Map<unknown, unknown>;
  return kindOfValue(value) === "Object" && isRecord(value) && !("asymmetricMatch" in value)
    ? Object.entries(value)
    : [];
}

/** Throws if a key of the pattern holds `undefined`, which is most often a variable that was never set. */
export function rejectUndefined(pattern: Pattern): void {
  const seen = new Set<object>();
  const check = (value: unknown, steps: readonly (string | number)[]): void => {
    if (value === undefined && typeof steps.at(-1) === "string") {
      const wayOut = "Leave the key out, or use match.absent() for a field that must not be there.";
      throw new TypeError(`Invalid ${formatPath(steps)} in a strict pattern: undefined. ${wayOut}`);
    }
    if (!isObject(value) || seen.has(value)) return;
    seen.add(value);
    for (const arg of callOf(value)?.args ?? []) check(arg, steps);
    for (const [key, item] of entriesOf(value)) check(item, [...steps, typeof key === "number" ? key : String(key)]);
  };
  check({ ...pattern }, []);
}
