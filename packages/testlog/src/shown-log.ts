import { Level, type LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { countOf, describeEvent } from "@slf4t/recording/internal";
import { readProperty } from "@slf4t/values";
import { formatLogEntry } from "./log-entry.js";

const UNFOLDED = 50;
const AT_START = 5;
const AT_END = 15;
const BEFORE_A_MARK = 3;
const AFTER_A_MARK = 1;
const MARKS_SHOWN = 6;

const SEE_ALL =
  'For every event with its time and stack, call currentLogs().configure({ show: "always" }) in the test.';

/** The start of the error that a log call throws. */
export const LOGGED_AT_FAIL_NOW = "Logged at failNowAtLevel or above:";
const POINTED_AT = new RegExp(`(?:^ {2}> +\\d+|${LOGGED_AT_FAIL_NOW}) (.*)$`, "gm");

/** How the events of a test's log are shown. */
export interface LogStyle {
  readonly levels: NamedLevels;
  readonly time: boolean | "iso";
  /** When the test began. */
  readonly start: number;
}

export function formatTimedEntry(event: LogEvent, { levels, time, start }: LogStyle): string {
  const elapsed = `${Math.max(0, event.timestamp - start)} ms`.padStart(7);
  const when = time === "iso" ? `${new Date(event.timestamp).toISOString()} ` : time ? `${elapsed} ` : "";
  return when + formatLogEntry(event, levels);
}

/** Why a test has failed. */
interface Failure {
  /** Its errors and the reports of its log, all of which the runner prints. */
  readonly reports: readonly unknown[];
  isCause(event: LogEvent): boolean;
}

/** The lines for a failed test. They leave out what its reports have listed, and a long log is folded. */
export function formatFailedLog(events: readonly LogEvent[], failure: Failure, style: LogStyle): string[] {
  const ranges = failure.reports.map((report) => listedRange(report, events, style.levels));
  if (ranges.some((range) => range?.rowCount === events.length)) return [];
  const { from, to } = ranges.find(Boolean) ?? { from: 0, to: 0 };
  const foldedLines = (part: readonly LogEvent[]): string[] =>
    indexesToShow(part, failure.isCause).flatMap((index, at, shown) => {
      const skipped = index - (shown[at - 1] ?? -1) - 1;
      return [
        ...(skipped > 0 ? [`… ${countOf(skipped, "event")}`] : []),
        formatTimedEntry(part[index] as LogEvent, style),
      ];
    });
  return [
    ...foldedLines(events.slice(0, from)),
    ...(to > from ? [`… ${countOf(to - from, "event")}, listed under "Recorded" in the failure`] : []),
    ...foldedLines(events.slice(to)),
    ...(to > from || events.length > UNFOLDED ? [SEE_ALL] : []),
  ];
}

/** Both ends, and the surroundings of the events that failed the test, or else of its last warnings and errors. */
function indexesToShow(events: readonly LogEvent[], isCause: Failure["isCause"]): number[] {
  const indexes = [...events.keys()];
  if (events.length <= UNFOLDED) return indexes;
  const causes = indexes.filter((index) => isCause(events[index] as LogEvent));
  const warnings = indexes.filter((index) => (events[index] as LogEvent).level >= Level.Warn);
  const marks = causes.length > 0 ? causes.slice(0, MARKS_SHOWN) : warnings.slice(-MARKS_SHOWN);
  return indexes.filter(
    (index) =>
      index < AT_START ||
      index >= events.length - AT_END ||
      marks.some((mark) => index >= mark - BEFORE_A_MARK && index <= mark + AFTER_A_MARK),
  );
}

/** Whether one of `reports` points at `event`: an assertion has marked it in its list, or its log call has thrown. */
export function isReported(event: LogEvent, reports: readonly unknown[], levels: NamedLevels): boolean {
  const description = squeeze(describeEvent(event, { levels }));
  return reports.some((report) =>
    [...textOf(report).matchAll(POINTED_AT)].some(([, row = ""]) => squeeze(row) === description),
  );
}

interface ListedRange {
  readonly from: number;
  readonly to: number;
  /** Less than the length of the range if the list is folded. */
  readonly rowCount: number;
}

/** The range of `events` that a failed assertion has listed in `report`, if it has: a recorder may have got other events. */
function listedRange(report: unknown, events: readonly LogEvent[], levels: NamedLevels): ListedRange | undefined {
  const listing = /^Recorded:((?:\n {2}.*)+)/m.exec(textOf(report))?.[1] ?? "";
  const rows = [...listing.matchAll(/^[ >]+(\d+) (.*)$/gm)];
  if (rows.length === 0) return undefined;
  const from = events.findIndex((_, start) =>
    rows.every(([, number, row = ""]) => {
      const event = events[start + Number(number) - 1];
      return event !== undefined && squeeze(describeEvent(event, { levels })) === squeeze(row);
    }),
  );
  return from < 0 ? undefined : { from, to: from + Number(rows.at(-1)?.[1]), rowCount: rows.length };
}

/** Reports are compared by their text, as matchers and runners wrap the error. */
function textOf(report: unknown): string {
  return String(typeof report === "string" ? report : report && readProperty(report, "message"));
}

function squeeze(row: string): string {
  return row.replace(/ +/g, " ");
}
