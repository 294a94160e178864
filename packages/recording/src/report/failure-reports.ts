import { type LogEvent, levelName } from "@slf4t/api";
import { type BaseProvider, ROOT_NAME } from "@slf4t/api/spi";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import { explainNearest, findNearest } from "./nearest-event.js";
import { listRecord } from "./record-listing.js";

/** What an assertion was made on. */
interface Subject {
  readonly events: readonly LogEvent[];
  readonly provider: BaseProvider;
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

function placesOf({ events }: Subject, pattern: CompiledPattern): number[] {
  return [...events.keys()].filter((place) => pattern.matches(events[place] as LogEvent));
}

function countEvents(count: number): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? "event" : "events"}`;
}

/** Says so where the pattern wants a level that the recorder does not let through. */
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

/** The part of a report that helps to find out why an event is not there. */
function search(subject: Subject, pattern: CompiledPattern, found: readonly number[], start = 0): string {
  const { events, provider } = subject;
  const nearest = findNearest(events, pattern, start);
  return paragraphs(
    levelHint(subject, pattern),
    nearest === undefined ? undefined : explainNearest(events, pattern, nearest),
    listRecord(events, nearest === undefined ? found : [...found, nearest], provider.levels),
  );
}

export function reportMissing(subject: Subject, pattern: CompiledPattern): string {
  return paragraphs(`No logged event matches ${pattern.describe()}`, search(subject, pattern, []));
}

export function reportCount(subject: Subject, pattern: CompiledPattern, times: number): string {
  const found = placesOf(subject, pattern);
  return paragraphs(
    `Expected ${countEvents(times)}, but found ${found.length.toLocaleString("en-US")}, matching ${pattern.describe()}`,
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
  const tooEarly = placesOf(subject, failed).findLast((place) => !places.includes(place));
  const outcomeOf = (index: number): string => {
    if (index < places.length) return `#${(places[index] as number) + 1}`;
    return index === places.length ? "missing" : "";
  };
  const width = Math.max(...steps.map((_, index) => outcomeOf(index).length));
  return paragraphs(
    `No logged event${start > 0 ? ` after #${start}` : ""} matches step ${places.length + 1} of the sequence:`,
    steps.map((step, index) => `  ${index + 1}. ${outcomeOf(index).padEnd(width)}  ${step.describe()}`).join("\n"),
    tooEarly === undefined ? undefined : `#${tooEarly + 1} matches that step, but came too early.`,
    tooEarly === undefined
      ? search(subject, failed, places, start)
      : listRecord(subject.events, [...places, tooEarly], subject.provider.levels),
  );
}
