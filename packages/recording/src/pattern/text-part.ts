import { type LogEvent, levelName } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import type { NamedLevels } from "@slf4t/api/spi";
import { describeValue, formatPath, type Verdict } from "@slf4t/equality/internal";
import { isObject } from "@slf4t/values";
import { contains } from "../match/content.js";
import { callOf } from "../match/define-matcher.js";
import { satisfies } from "../match/predicates.js";
import { finds, isRegExp } from "../match/text.js";
import { eventNotes } from "../record/event-notes.js";
import { WIDE_RULES, writtenEvent } from "../record/written-event.js";
import { decodingsOf } from "./decodings.js";
import type { Matching, Mismatch, Part } from "./part.js";
import type { TextTest } from "./parts.js";

const CUT = /\[Cut: (?:deeper than (\d+) levels|event larger than (\d+) bytes)\]|\[Threw: Maximum call stack/;
const MAX_PLACES = 5;
const LEAD = 24;

/** A key or a primitive of a written event. */
type Visit = (text: string, steps: readonly (string | number)[]) => void;

function visitTexts(value: unknown, steps: (string | number)[], visit: Visit): void {
  if (!isObject(value)) {
    visit(String(value), steps);
    return;
  }
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    steps.push(key);
    if (typeof key === "string") visit(key, steps);
    visitTexts(item, steps, visit);
    steps.pop();
  }
}

function partsOf(event: LogEvent): { logger: string; message: string; fields: object } {
  const { logger, message, fields } = writtenEvent(event, WIDE_RULES);
  return { logger, message, fields: fields.toObject() };
}

/**
 * The serialized event, followed by each decoding of its strings, so that a secret is found if it has a quote in it or
 * is inside a URL. The timestamp is left out, or a search for digits would fail now and then.
 */
function writtenText(event: LogEvent, levels: NamedLevels): string {
  const parts = partsOf(event);
  const { logger, message, fields } = parts;
  const builtIns = JSON.stringify({ level: levelName(event.level, levels), logger, message });
  const rest = JSON.stringify(fields);
  // A line may hold more than its event: a duplicate key, or a built-in one.
  const line = eventNotes.get(event)?.line?.text;
  const texts =
    line === undefined ? [rest === "{}" ? builtIns : `${builtIns.slice(0, -1)},${rest.slice(1)}`] : decodingsOf(line);
  visitTexts(parts, [], (text) => {
    const isSpelledOut = line === undefined && JSON.stringify(text).length === text.length + 2;
    texts.push(...decodingsOf(text).slice(isSpelledOut ? 1 : 0));
  });
  return texts.join("\n");
}

/** Why more may have been written than `text` shows. What a line's writer has cut was not written. */
function cutOf(event: LogEvent, text: string): string | undefined {
  const [mark, depth, size] = (!eventNotes.get(event)?.line && CUT.exec(text)) || [];
  if (!mark) return undefined;
  if (!depth && !size) return "cannot search an event that is nested too deeply for the call stack";
  const amount = Number(depth ?? size).toLocaleString("en-US");
  return `cannot search an event that ${depth ? `is nested more than ${amount} levels deep` : `has over ${amount} bytes`}`;
}

/** A RegExp with `^` or `$` may be meant for one key or value of `event` just as well as for the whole. */
function alsoInEachText(expression: RegExp, event: LogEvent): unknown {
  return satisfies((whole: string) => {
    let isFound = finds(expression, whole);
    visitTexts(partsOf(event), [], (text) => {
      isFound ||= decodingsOf(text).some((decoded) => finds(expression, decoded));
    });
    return isFound;
  });
}

export function textPart(wanted: TextTest, levels: NamedLevels, matching: Matching): Part {
  const searching = (event: LogEvent | undefined): Matching =>
    matching.substituting((expected, actual) => {
      if (expected === "") throw invalidOption("text in a pattern", expected, "some text to search for");
      if (typeof expected === "number" || typeof expected === "bigint") return { expected: String(expected), actual };
      if (typeof actual !== "string") return undefined;
      if (typeof expected === "string") return { expected: contains(expected), actual };
      const call = callOf(expected);
      const expression = call?.name === "regex" ? call.args[0] : expected;
      const isAnchored = event && isRegExp(expression) && /[$^]/.test(expression.source);
      return isAnchored ? { expected: alsoInEachText(expression, event), actual } : undefined;
    });
  if (wanted === "") throw invalidOption("text in a pattern", wanted, "some text to search for");
  const evaluateText = (text: string, event?: LogEvent): Verdict =>
    typeof wanted === "string" ? text.includes(wanted) : searching(event).evaluate(wanted, text);

  const evaluate = (event: LogEvent): Verdict => {
    const text = writtenText(event, levels);
    const verdict = evaluateText(text, event);
    // A found text is certain even if the event was truncated. A matcher is not, as it may test for absence.
    const isCertain = verdict === true && (typeof wanted === "string" || isRegExp(wanted));
    const cut = isCertain ? undefined : cutOf(event, text);
    return cut ? { path: "text", message: cut } : verdict;
  };

  const excerptOf = (text: string): string => {
    const at = typeof wanted === "string" ? text.indexOf(wanted) : isRegExp(wanted) ? text.search(wanted) : 0;
    const start = Math.max(0, at - LEAD);
    return `${start > 0 ? "…" : ""}${describeValue(text.slice(start), 80)}`;
  };

  return {
    describe: () => `text=${describeValue(wanted)}`,
    evaluate,
    explain(event) {
      const verdict = evaluate(event);
      const missing = (): string => `no ${describeValue(wanted)} in ${describeValue(writtenText(event, levels))}`;
      return [{ path: "text", message: typeof verdict === "object" ? verdict.message : missing() }];
    },
    locate(event) {
      const places: Mismatch[] = [];
      const look: Visit = (text, steps) => {
        const hit = places.length < MAX_PLACES && decodingsOf(text).find((decoded) => evaluateText(decoded) === true);
        if (hit)
          places.push({
            path: formatPath(steps),
            message: `${excerptOf(hit)}${hit === text ? "" : " (once decoded)"}`,
          });
      };
      for (const [key, value] of Object.entries(partsOf(event))) visitTexts(value, [key], look);
      if (places.length === 0) look(writtenText(event, levels), ["line"]);
      return places;
    },
  };
}
