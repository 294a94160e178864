import type { LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { describeEvent, describeLogger } from "./describe-event.js";

const UNFOLDED = 20;
const AT_EACH_END = 3;
const AROUND_A_MARK = 2;
const MARKS_SHOWN = 6;

/** The record, with `>` beside the `marked` places. A long one is folded to its ends and to around the marks. */
export function listRecord(events: readonly LogEvent[], marked: readonly number[], levels: NamedLevels): string {
  if (events.length === 0) return "Nothing was recorded.";
  const places = indexesToShow(events.length, marked);
  const shown = places.map((place) => events[place] as LogEvent);
  const loggerWidth = Math.min(40, Math.max(...shown.map(({ logger }) => describeLogger(logger).length)));
  const digits = String(events.length).length;
  const marks = new Set(marked);
  const lines = ["Recorded:"];
  for (const [index, place] of places.entries()) {
    const skipped = place - (places[index - 1] ?? -1) - 1;
    if (skipped > 0) lines.push(`    ${" ".repeat(digits)} … ${skipped.toLocaleString("en-US")} more`);
    const row = describeEvent(shown[index] as LogEvent, { loggerWidth, levels });
    lines.push(`  ${marks.has(place) ? ">" : " "} ${String(place + 1).padStart(digits)} ${row}`);
  }
  return lines.join("\n");
}

function indexesToShow(count: number, marked: readonly number[]): number[] {
  const chosen = marked.length > MARKS_SHOWN ? [...marked.slice(0, MARKS_SHOWN - 2), ...marked.slice(-2)] : marked;
  const isShown = (index: number): boolean =>
    index < AT_EACH_END ||
    index >= count - AT_EACH_END ||
    chosen.some((mark) => Math.abs(index - mark) <= AROUND_A_MARK);
  return [...Array(count).keys()].filter((index) => count <= UNFOLDED || isShown(index));
}
