import type { LogEvent } from "@slf4t/api";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import type { Mismatch } from "../pattern/part.js";
import { describeLogger } from "./describe-event.js";

/** How many equally near events are looked into, to find the one with the fewest differences. */
const MAX_TIES = 200;
const MAX_MISMATCHES = 20;

function mismatchesOf(event: LogEvent, { parts }: CompiledPattern): Mismatch[] {
  return parts.flatMap((part) => (part.distance(event) > 0 ? part.explain(event) : []));
}

/** The place, from `start` on, of the event that comes nearest to `pattern` without matching it. */
export function findNearest(events: readonly LogEvent[], pattern: CompiledPattern, start = 0): number | undefined {
  let least = Infinity;
  let ties: number[] = [];
  for (let place = start; place < events.length; place++) {
    let distance = 0;
    for (const part of pattern.parts) {
      if (distance <= least) distance += part.distance(events[place] as LogEvent);
    }
    if (distance === 0 || distance > least) continue;
    if (distance < least) ties = [];
    least = distance;
    if (ties.length < MAX_TIES) ties.push(place);
  }
  const counts = ties.map((place) => mismatchesOf(events[place] as LogEvent, pattern).length);
  return ties[counts.indexOf(Math.min(...counts))];
}

/** Names the event at `place`, and lists why it does not match. */
export function explainNearest(events: readonly LogEvent[], pattern: CompiledPattern, place: number): string {
  const event = events[place] as LogEvent;
  const all = mismatchesOf(event, pattern);
  const shown = all.slice(0, MAX_MISMATCHES);
  const width = Math.min(48, Math.max(...shown.map(({ path }) => path.length)));
  return [
    `Nearest, #${place + 1} of ${events.length}, from ${describeLogger(event.logger)}:`,
    ...shown.map(({ path, message }) => `  ${path.padEnd(width)}  ${message}`),
    ...(all.length > shown.length ? [`  … ${all.length - shown.length} more differences`] : []),
  ].join("\n");
}
