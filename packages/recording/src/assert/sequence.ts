import type { LogEvent } from "@slf4t/api";
import type { CompiledPattern } from "../pattern/compile-pattern.js";

/** The places of the events that match the steps in order, as far as any do. The earliest match is always the best. */
export function findSequence(events: readonly LogEvent[], steps: readonly CompiledPattern[]): number[] {
  const places: number[] = [];
  for (const [place, event] of events.entries()) {
    if (steps[places.length]?.matches(event)) places.push(place);
  }
  return places;
}
