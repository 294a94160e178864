import { Fields, type LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { describeValue, isMatcher, type Verdict } from "@slf4t/equality/internal";
import { followPath, kindOfValue, splitPath } from "@slf4t/values";
import { describeField } from "../report/describe-event.js";
import { evaluateLogged } from "./as-written.js";
import { errorKeyIn, fieldOf, fieldReader } from "./field-of.js";
import { type Matching, type Part, withUndecidedReason } from "./part.js";
import type { Pattern } from "./pattern.js";

export function fieldParts(fields: object, matching: Matching): Part[] {
  if (isMatcher(fields)) {
    return [
      {
        describe: () => `fields=${describeValue(fields)}`,
        evaluate: (event) => matching.evaluate(fields, event.fields.toObject()),
        explain: (event) => matching.explain(["fields"], fields, event.fields.toObject()),
      },
    ];
  }
  if (!/^(Object|Map)$/.test(kindOfValue(fields))) {
    throw invalidOption("fields in a pattern", fields, "an object, a Map, Fields or a matcher");
  }
  return [...Fields.of(fields)].map(([key, wanted]) => {
    const read = fieldReader(key);
    const keys = ["fields", key];
    const evaluate = (event: LogEvent): Verdict => {
      let verdict: Verdict = false;
      for (const logged of read(event)) {
        const answer = evaluateLogged(wanted, logged, keys, () => matching);
        if (answer === true) return true;
        verdict ||= answer;
      }
      return verdict;
    };
    return {
      describe: () => describeField(key, wanted),
      evaluate,
      distance(event) {
        const value = read(event)[0]?.value;
        if (value === undefined) return 1.25;
        // The same value in another type is the likeliest slip of all.
        return typeof value !== "object" && typeof wanted !== "object" && String(value) === String(wanted) ? 0.5 : 1;
      },
      explain: (event) => withUndecidedReason(matching.explain(keys, wanted, read(event)[0]?.value), evaluate(event)),
    };
  });
}

export function exactPart({ fields = {}, error }: Pattern, matching: Matching): Part {
  if (isMatcher(fields)) throw invalidOption("fields beside exact", fields, "an object that names the fields");
  const keys = [...Fields.of(fields)].map(([key]) => key);
  const extrasOf = (event: LogEvent): [string, unknown][] => {
    const named = error === undefined ? keys : [...keys, errorKeyIn(event)];
    // A path names the field that it starts at, unless it starts at any.
    const paths = keys
      .filter((key) => fieldOf(event, key) === undefined)
      .map(splitPath)
      .filter(([first]) => first !== "*");
    const isNamed = (key: string): boolean =>
      named.includes(key) || paths.some((path) => followPath(path, key, false).length > 0);
    return [...event.fields].filter(([key]) => !isNamed(key));
  };
  return {
    describe: () => (keys.length > 0 || error !== undefined ? "and no other field" : "with no field"),
    evaluate: (event) => extrasOf(event).length === 0,
    distance: (event) => extrasOf(event).length / 4,
    explain: (event) => matching.explain(["fields"], {}, Object.fromEntries(extrasOf(event))),
  };
}
