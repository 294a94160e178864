import { type LogEvent, levelName } from "@slf4t/api";
import { type BaseProvider, ROOT_NAME } from "@slf4t/api/spi";
import type { Undecided } from "@slf4t/equality/internal";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import type { FilteredCalls } from "../record/filtered-calls.js";
import { undecidedForTextFormat } from "../stream/text-format.js";
import { countOf, describeLogger } from "./describe-event.js";
import { explainNearest, findNearest, listMismatches } from "./nearest-event.js";
import { listRecord } from "./record-listing.js";

const MAX_LOCATED = 3;
/** Of a longer sequence, only so many steps are shown on each side of the one that failed. */
const STEPS_AROUND = 10;

/** The record that an assertion checks. */
export interface Subject {
  readonly events: readonly LogEvent[];
  readonly provider: BaseProvider;
  /** The calls below the default level. The recorder cannot say that they were not made. */
  readonly filteredCalls: FilteredCalls;
  /** With `through`, the calls below that provider's level. */
  readonly filtered?: FilteredCalls | undefined;
  /** The lines that have begun and not ended. */
  readonly unfinished?: readonly LogEvent[];
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

function indexesOf({ events }: Subject, pattern: CompiledPattern): number[] {
  return [...events.keys()].filter((place) => pattern.matches(events[place] as LogEvent));
}

/** Says so if the pattern wants a level that the recorder does not let through. */
function levelHint({ provider }: Subject, pattern: CompiledPattern): string | undefined {
  const { level, logger } = pattern.source;
  const threshold = provider.getLevel(typeof logger === "string" ? logger : ROOT_NAME);
  const candidates = typeof level === "number" ? [level] : Object.values(provider.levels);
  const wanted = candidates.filter((candidate) => pattern.allowsLevel(candidate));
  const [lowest] = wanted;
  if (lowest === undefined || wanted.some((candidate) => candidate >= threshold)) return undefined;
  const name = levelName(lowest, provider.levels);
  const own = threshold === Infinity ? "off" : levelName(threshold, provider.levels);
  return `${name} is below the recorder's level, ${own}, so such events are not recorded. Pass { level: "${name.toLowerCase()}" }.`;
}

/** Says so if a call that could have matched was below the level. */
function filteredCallHint(
  { provider, filteredCalls, filtered }: Subject,
  pattern: CompiledPattern,
): string | undefined {
  const call = (filtered ?? filteredCalls).find(pattern);
  if (!call) return undefined;
  const name = levelName(call.level, provider.levels);
  const calls = `${name} calls of ${describeLogger(call.logger)} were below`;
  return filtered
    ? `${calls} the level of the provider that \`through\` returned, so it did not write them.`
    : `${calls} the recorder's level, so they were not recorded. Pass { level: "${name.toLowerCase()}" }.`;
}

/** The part of a report that helps to find out why an event is not there. */
function search(subject: Subject, pattern: CompiledPattern, found: readonly number[], start = 0): string {
  const { events, provider } = subject;
  const nearest = findNearest(events, pattern, start);
  const unread = nearest === undefined ? undefined : undecidedForTextFormat(events[nearest] as LogEvent);
  return paragraphs(
    (subject.filtered ? undefined : levelHint(subject, pattern)) ?? filteredCallHint(subject, pattern),
    nearest === undefined ? undefined : explainNearest(events, pattern, nearest),
    unread && `A line ${unread.message}`,
    listRecord(events, nearest === undefined ? found : [...found, nearest], provider.levels),
  );
}

/** Says where in the first few of the `found` events the text is, as the listing may have folded that away. */
function locate({ events }: Subject, pattern: CompiledPattern, found: readonly number[]): string {
  const sections = found.slice(0, MAX_LOCATED).map((place) => {
    const places = pattern.parts.flatMap((part) => part.locate?.(events[place] as LogEvent) ?? []);
    return places.length > 0 ? [`Found in #${place + 1}:`, ...listMismatches(places)].join("\n") : undefined;
  });
  return paragraphs(...sections);
}

/** The event at `index` matches the rest of the pattern, and one part is undecided. */
export function reportUndecided({ events, provider }: Subject, pattern: CompiledPattern, place: number): string {
  const event = events[place] as LogEvent;
  const reasons = pattern.parts.flatMap((part) =>
    typeof part.evaluate(event) === "object" ? part.explain(event) : [],
  );
  return paragraphs(
    `Cannot tell whether #${place + 1} matches ${pattern.describe()}`,
    listMismatches(reasons.length > 0 ? reasons : [pattern.evaluate(event) as Undecided]).join("\n"),
    listRecord(events, [place], provider.levels),
  );
}

export function reportMissing(subject: Subject, pattern: CompiledPattern): string {
  return paragraphs(`No logged event matches ${pattern.describe()}`, search(subject, pattern, []));
}

export function reportCount(subject: Subject, pattern: CompiledPattern, times: number): string {
  const found = indexesOf(subject, pattern);
  return paragraphs(
    `Expected ${countOf(times, "event")}, but found ${found.length.toLocaleString("en-US")}, matching ${pattern.describe()}`,
    found.length > times ? locate(subject, pattern, found) : undefined,
    found.length < times ? search(subject, pattern, found) : listRecord(subject.events, found, subject.provider.levels),
  );
}

export function reportUnwanted(subject: Subject, pattern: CompiledPattern): string {
  return reportCount(subject, pattern, 0).replace("Expected 0 events", "Expected no event");
}

/** `places` holds the events that matched the steps before the one that failed. */
export function reportSequence(subject: Subject, steps: readonly CompiledPattern[], places: readonly number[]): string {
  const failed = steps[places.length] as CompiledPattern;
  const start = (places.at(-1) ?? -1) + 1;
  const tooEarly = indexesOf(subject, failed).findLast((place) => !places.includes(place));
  const outcomeOf = (index: number): string => {
    if (index < places.length) return `#${(places[index] as number) + 1}`;
    return index === places.length ? "missing" : "";
  };
  const width = Math.max(...steps.map((_, index) => outcomeOf(index).length));
  const rows = steps.flatMap((step, index) => {
    const distance = Math.abs(index - places.length);
    if (distance > STEPS_AROUND) return distance === STEPS_AROUND + 1 ? "  …" : [];
    return `  ${index + 1}. ${outcomeOf(index).padEnd(width)}  ${step.describe()}`;
  });
  return paragraphs(
    `No logged event${start > 0 ? ` after #${start}` : ""} matches step ${places.length + 1} of the sequence:`,
    rows.join("\n"),
    tooEarly === undefined ? undefined : `#${tooEarly + 1} matches that step, but came too early.`,
    tooEarly === undefined
      ? search(subject, failed, places, start)
      : listRecord(subject.events, [...places, tooEarly], subject.provider.levels),
  );
}
