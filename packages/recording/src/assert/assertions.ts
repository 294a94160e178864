import type { LogEvent } from "@slf4t/api";
import type { Verdict } from "@slf4t/equality/internal";
import { describeValue } from "@slf4t/equality/internal";
import type { CompiledPattern } from "../pattern/compile-pattern.js";
import {
  reportCount,
  reportMissing,
  reportSequence,
  reportUndecided,
  reportUnwanted,
  type Subject,
} from "../report/failure-reports.js";
import type { Failure } from "./assertion-failure.js";

/** The events that match, and why there may be more. */
export function search(subject: Subject, pattern: CompiledPattern): { found: LogEvent[]; undecided?: Failure } {
  const found: LogEvent[] = [];
  let firstUndecided = -1;
  for (const [index, event] of subject.events.entries()) {
    const verdict = pattern.evaluate(event);
    if (verdict === true) found.push(event);
    else if (verdict && firstUndecided < 0) firstUndecided = index;
  }
  if (firstUndecided < 0) return { found };
  return { found, undecided: undecidedFailure(reportUndecided(subject, pattern, firstUndecided)) };
}

function undecidedFailure(report: string): Failure {
  return { report, isUndecided: true };
}

/** Why an event that matches may be missing from the record. */
function gapOf({ filteredCalls, provider, unfinished }: Subject, pattern: CompiledPattern): Failure | undefined {
  const reason = explainUnfinishedLine(unfinished ?? [], pattern) ?? filteredCalls.explain(pattern, provider.levels);
  return reason === undefined
    ? undefined
    : undecidedFailure(`Cannot tell whether anything matches ${pattern.describe()}\n\n${reason}`);
}

/** The matching events. Fails if there are none, or not exactly `times`. */
export function checkLogged(subject: Subject, pattern: CompiledPattern, times?: number): LogEvent[] | Failure {
  const { found, undecided } = search(subject, pattern);
  if (times === undefined) return found.length > 0 ? found : { report: reportMissing(subject, pattern) };
  if (found.length > times) return { report: reportCount(subject, pattern, times) };
  const uncertainty = undecided ?? gapOf(subject, pattern);
  return uncertainty ?? (found.length === times ? found : { report: reportCount(subject, pattern, times) });
}

export function checkNotLogged(subject: Subject, pattern: CompiledPattern): Failure | undefined {
  const { found, undecided } = search(subject, pattern);
  return found.length > 0 ? { report: reportUnwanted(subject, pattern) } : (undecided ?? gapOf(subject, pattern));
}

/** The events that match the steps in order. */
export function checkSequence(subject: Subject, steps: readonly CompiledPattern[]): LogEvent[] | Failure {
  const { events } = subject;
  const indexes = findSequence(events, steps);
  if (indexes.length === steps.length) return indexes.map((index) => events[index] as LogEvent);
  // A step that may have been filtered out could have come anywhere.
  const recorded = steps.filter((step) => !gapOf(subject, step));
  const isPossible = findSequence(events, recorded, Boolean).length === recorded.length;
  const gap = steps.map((step) => gapOf(subject, step)).find(Boolean);
  const report = reportSequence(subject, steps, indexes);
  return isPossible
    ? undecidedFailure(`${report}\n\n${gap?.report ?? "Cannot tell whether the sequence was logged."}`)
    : { report };
}

/** The places of the events that match the steps in order, as far as any do. The earliest match is always the best. */
function findSequence(
  events: readonly LogEvent[],
  steps: readonly CompiledPattern[],
  counts: (verdict: Verdict) => boolean = (verdict) => verdict === true,
): number[] {
  const indexes: number[] = [];
  for (const [index, event] of events.entries()) {
    const step = steps[indexes.length];
    if (step && counts(step.evaluate(event))) indexes.push(index);
  }
  return indexes;
}

/**
 * Why an unfinished line may match `pattern`, if one may: it has the text, or the pattern is undecided on it, as for a
 * line that names the wanted level. `unfinished` has each such line as plain text.
 */
function explainUnfinishedLine(unfinished: readonly LogEvent[], pattern: CompiledPattern): string | undefined {
  for (const event of unfinished) {
    if (pattern.text?.evaluate(event))
      return `The text is in a line that has not ended: ${describeValue(event.message)}`;
    if (typeof pattern.evaluate(event) === "object") {
      const wayOut =
        "Wait for the rest of it, or end the stream. If its level is then not read, pass fieldKeys to stream().";
      return `It may match a line that has not ended: ${describeValue(event.message)}\n${wayOut}`;
    }
  }
  return undefined;
}
