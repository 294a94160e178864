import type { LogEvent } from "@slf4t/api";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import type { Mismatch, Part } from "../pattern/part.js";
import { describeLogger } from "./describe-event.js";

/** How many equally near events are looked into, to find the one with the fewest differences. */
const MAX_TIES = 200;
const MAX_MISMATCHES = 20;

function mismatchesByPart(event: LogEvent, parts: readonly Part[]): Mismatch[][] {
  return parts.filter((part) => part.evaluate(event) !== true).map((part) => part.explain(event));
}

function distanceOf(event: LogEvent, part: Part): number {
  return part.evaluate(event) === true ? 0 : (part.distance?.(event) ?? 1);
}

/** Paths and what there is to say about each, in two columns. */
export function listMismatches(indexes: readonly Mismatch[]): string[] {
  const width = Math.min(48, Math.max(...indexes.map(({ path }) => path.length)));
  return indexes.map(({ path, message }) => `  ${path.padEnd(width)}  ${message}`);
}

/** The place, from `start` on, of the event that comes nearest to `pattern` without matching it. */
export function findNearest(events: readonly LogEvent[], pattern: CompiledPattern, start = 0): number | undefined {
  let least = Infinity;
  let ties: number[] = [];
  for (let index = start; index < events.length; index++) {
    let distance = 0;
    for (const part of pattern.parts) {
      if (distance <= least) distance += distanceOf(events[index] as LogEvent, part);
    }
    if (distance === 0 || distance > least) continue;
    if (distance < least) ties = [];
    least = distance;
    if (ties.length < MAX_TIES) ties.push(index);
  }
  const counts = ties.map((index) => mismatchesByPart(events[index] as LogEvent, pattern.parts).flat().length);
  return ties[counts.indexOf(Math.min(...counts))];
}

/** Names the event at `index`, and lists why it does not match. */
export function explainNearest(events: readonly LogEvent[], pattern: CompiledPattern, index: number): string {
  const event = events[index] as LogEvent;
  const byPart = mismatchesByPart(event, pattern.parts);
  const all = byPart.flat();
  // One part that differs throughout must not crowd out the others.
  const share = all.length > MAX_MISMATCHES ? Math.max(1, Math.floor(MAX_MISMATCHES / byPart.length)) : Infinity;
  const shown = byPart.flatMap((mismatches) => mismatches.slice(0, share)).slice(0, MAX_MISMATCHES);
  return [
    `Nearest, #${index + 1} of ${events.length}, from ${describeLogger(event.logger)}:`,
    ...listMismatches(shown),
    ...(all.length > shown.length ? [`  … ${all.length - shown.length} more differences`] : []),
  ].join("\n");
}
