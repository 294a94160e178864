import type { LogEvent } from "@slf4t/api";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import {
  reportCount,
  reportDoubt,
  reportMissing,
  reportSequence,
  reportUnwanted,
  type Subject,
} from "../report/failure-reports.js";
import { unfinishedLineDoubt } from "../stream/unfinished-line.js";
import type { Failure } from "./assertion-failure.js";
import { findSequence } from "./sequence.js";

/** A record, as an assertion sees it. */
export interface Evidence extends Subject {
  /** What a stream holds of lines that have not ended. */
  readonly unfinished?: readonly LogEvent[];
}

/** The events that match, and why there may be more. */
export function search(
  evidence: Evidence,
  pattern: CompiledPattern,
): { found: LogEvent[]; doubt: Failure | undefined } {
  const found: LogEvent[] = [];
  let doubtful = -1;
  for (const [place, event] of evidence.events.entries()) {
    const verdict = pattern.judge(event);
    if (verdict === true) found.push(event);
    else if (verdict && doubtful < 0) doubtful = place;
  }
  return { found, doubt: doubtful < 0 ? undefined : undecided(reportDoubt(evidence, pattern, doubtful)) };
}

function undecided(report: string): Failure {
  return { report, isUndecided: true };
}

/** Why an event that matches may be missing from the record. */
function gapOf({ refusals, provider, unfinished }: Evidence, pattern: CompiledPattern): Failure | undefined {
  const reason = unfinishedLineDoubt(unfinished ?? [], pattern) ?? refusals.explain(pattern, provider.levels);
  return reason === undefined
    ? undefined
    : undecided(`Cannot tell whether anything matches ${pattern.describe()}\n\n${reason}`);
}

/** The matching events, where there are any, or exactly `times`. */
export function checkLogged(evidence: Evidence, pattern: CompiledPattern, times?: number): LogEvent[] | Failure {
  const { found, doubt } = search(evidence, pattern);
  if (times === undefined) return found.length > 0 ? found : { report: reportMissing(evidence, pattern) };
  if (found.length > times) return { report: reportCount(evidence, pattern, times) };
  const uncertainty = doubt ?? gapOf(evidence, pattern);
  return uncertainty ?? (found.length === times ? found : { report: reportCount(evidence, pattern, times) });
}

export function checkNotLogged(evidence: Evidence, pattern: CompiledPattern): Failure | undefined {
  const { found, doubt } = search(evidence, pattern);
  return found.length > 0 ? { report: reportUnwanted(evidence, pattern) } : (doubt ?? gapOf(evidence, pattern));
}

/** The events that match the steps in order. */
export function checkSequence(evidence: Evidence, steps: readonly CompiledPattern[]): LogEvent[] | Failure {
  const { events } = evidence;
  const places = findSequence(events, steps);
  if (places.length === steps.length) return places.map((place) => events[place] as LogEvent);
  // A step that may have been filtered out could have come anywhere.
  const recorded = steps.filter((step) => !gapOf(evidence, step));
  const isPossible = findSequence(events, recorded, Boolean).length === recorded.length;
  const gap = steps.map((step) => gapOf(evidence, step)).find(Boolean);
  const report = reportSequence(evidence, steps, places);
  return isPossible
    ? undecided(`${report}\n\n${gap?.report ?? "Cannot tell whether the sequence was logged."}`)
    : { report };
}
