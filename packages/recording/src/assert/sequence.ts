import type { LogEvent } from "@slf4t/api";
import type { Verdict } from "@slf4t/equality/internal";
import type { CompiledPattern } from "../pattern/compile-pattern.js";

/** The places of the events that match the steps in order, as far as any do. The earliest match is always the best. */
export function findSequence(
  events: readonly LogEvent[],
  steps: readonly CompiledPattern[],
  counts: (verdict: Verdict) => boolean = (verdict) => verdict === true,
): number[] {
  const places: number[] = [];
  for (const [place, event] of events.entries()) {
    const step = steps[places.length];
    if (step && counts(step.judge(event))) places.push(place);
  }
  return places;
}
