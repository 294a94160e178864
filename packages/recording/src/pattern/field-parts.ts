import { Fields, type LogEvent } from "@slf4t/api";
import { invalidOption, kindOfValue, layerOf, pairsOf } from "@slf4t/api/internal";
import { describeValue } from "@slf4t/api/internal/equality";
import { describeField } from "../report/describe-event.js";
import { meets, mismatches, type Part } from "./part.js";
import { isMatcher, type Pattern } from "./pattern.js";

/** `event.fields.get(key)`, without the index that would make: one for each event of a long record doubles its size. */
export function fieldOf(event: LogEvent, key: string): unknown {
  const pairs = pairsOf(layerOf(event.fields));
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === key) return pairs[at + 1];
  return undefined;
}

export function fieldParts(fields: object): Part[] {
  if (isMatcher(fields)) {
    return [
      {
        describe: () => `fields=${describeValue(fields)}`,
        distance: (event) => (meets(fields, event.fields.toObject()) ? 0 : 1),
        explain: (event) => mismatches(["fields"], fields, event.fields.toObject()),
      },
    ];
  }
  if (!/^(Object|Map)$/.test(kindOfValue(fields))) {
    throw invalidOption("fields in a pattern", fields, "an object, a Map, Fields or a matcher");
  }
  return [...Fields.of(fields)].map(([key, wanted]) => ({
    describe: () => describeField(key, wanted),
    distance(event) {
      const value = fieldOf(event, key);
      if (meets(wanted, value)) return 0;
      if (value === undefined) return 1.25;
      // The same value in another type is the likeliest slip of all.
      return typeof value !== "object" && typeof wanted !== "object" && String(value) === String(wanted) ? 0.5 : 1;
    },
    explain: (event) => mismatches(["fields", key], wanted, fieldOf(event, key)),
  }));
}

export function exactPart({ fields = {}, error }: Pattern): Part {
  if (isMatcher(fields)) throw invalidOption("fields beside exact", fields, "an object that names the fields");
  const named = new Set([...Fields.of(fields)].map(([key]) => key));
  if (error !== undefined) named.add("error");
  const extrasOf = (event: LogEvent): [string, unknown][] => [...event.fields].filter(([key]) => !named.has(key));
  return {
    describe: () => (named.size > 0 ? "and no other field" : "with no field"),
    distance: (event) => extrasOf(event).length / 4,
    explain: (event) => mismatches(["fields"], {}, Object.fromEntries(extrasOf(event))),
  };
}
