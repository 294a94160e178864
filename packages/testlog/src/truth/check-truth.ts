import type { LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { displayPath } from "../files/file-paths.js";
import { writeTextFile } from "../files/text-file.js";
import type { Settings } from "../test-log-options.js";
import type { TestRunner } from "../test-runner.js";
import { alignInAnyOrder, alignInOrder, type LoggedLine, type Row } from "./align.js";
import { adoptIgnored } from "./ignored-values.js";
import { reportMismatch } from "./mismatch-report.js";
import { checkUnclaimed, claimTruth } from "./truth-claims.js";
import { readTruthFile, type TruthFile, VERSION_MARK } from "./truth-file.js";
import { formatTruthLine, truthLineOf } from "./truth-line.js";
import type { TruthPaths } from "./truth-paths.js";
import { reportUpdate } from "./update-report.js";
import { asVersionOne, readsAlikeInBothVersions } from "./version-one.js";

interface TruthCheck {
  readonly settings: Settings;
  readonly levels: NamedLevels;
  readonly test: TestRunner;
  readonly shouldUpdate: boolean;
}

interface TruthVerdict {
  /** The events that agree with the file, which the test therefore expects. */
  readonly agreed: readonly LogEvent[];
  /** What differs, if anything does. */
  readonly report?: string;
  /** What an update has changed. */
  readonly changes?: string;
}

/**
 * Compares a test's events with its truth file, or brings the file into line with them. Throws if the file is
 * missing or cannot be read or written.
 */
export function checkTruth(
  events: readonly LogEvent[],
  { truth, actual }: TruthPaths,
  check: TruthCheck,
): TruthVerdict {
  if (truth === undefined && actual === undefined) return { agreed: [] };
  const { settings, levels, test, shouldUpdate } = check;
  const logged = events.map(
    (event, index): LoggedLine => ({
      ...truthLineOf(event),
      event,
      number: index + 1,
      ignored: settings.ignoredKeysOf(event),
    }),
  );
  const writeActual = (): void => {
    const rows = logged.map((line) => ({ logged: line }));
    if (actual !== undefined) writeTextFile(actual, linesOf(rows, undefined, levels));
  };
  if (truth === undefined) {
    writeActual();
    return { agreed: [] };
  }

  const file = readTruthFile(truth, levels);
  const align = (lines: readonly LoggedLine[]): Row[] =>
    (settings.ignoreOrder ? alignInAnyOrder : alignInOrder)(file?.lines ?? [], lines);
  const exact = align(logged);
  const older = file?.version === 1 ? asVersionOne(logged, exact, file) : undefined;
  const rows = older ? align(older) : exact;
  if (file && file.conflict === undefined && rows.every((row) => row.agrees)) {
    claimTruth(truth, test, file.text);
    return { agreed: events };
  }
  if (shouldUpdate) {
    if (file) checkUnclaimed(truth, test, file.text);
    claimTruth(truth, test, writeTextFile(truth, linesOf(exact, file, levels), file?.lineBreak));
    return { agreed: events, changes: reportUpdate(truth, !file, exact.map(withIgnoredKept), levels, settings.failAt) };
  }

  writeActual();
  if (!file) {
    throw new Error(
      `The truth file ${displayPath(truth)} does not exist. To create it, run the test with UPDATE_LOGS=1.`,
    );
  }
  if (file.conflict !== undefined) {
    const wayOut = "Resolve it, or run the test with UPDATE_LOGS=1 to rewrite the file.";
    throw new Error(
      `Cannot read the truth file ${displayPath(truth)}:${file.conflict}: It has the marks of a merge conflict. ${wayOut}`,
    );
  }
  const agreed = rows.flatMap((row) => (row.agrees && row.logged ? row.logged.event : []));
  return { agreed, report: reportMismatch(truth, rows, levels) };
}

/** A line that changes keeps its ignored values. */
function withIgnoredKept(row: Row): Row {
  const { stored, logged, agrees } = row;
  return agrees || !stored || !logged
    ? row
    : { stored, logged: { ...logged, body: adoptIgnored(logged.body, logged.ignored, stored.body) } };
}

/** The lines of a file for `rows`. One that agrees stays as it was written, and so does every comment. */
function linesOf(rows: readonly Row[], file: TruthFile | undefined, levels: NamedLevels): string[] {
  const lines = rows.map(withIgnoredKept).flatMap(({ stored, logged, agrees }) => {
    const text = agrees ? stored?.text : logged && formatTruthLine(logged, levels);
    return [...(stored?.comments ?? []), ...(text === undefined ? [] : [text])];
  });
  const all = [...lines, ...(file?.tail ?? [])];
  const isMarked =
    file?.version === 2 ||
    all.some((line) => line.trimStart().startsWith("#")) ||
    rows.some(({ logged }) => logged && !readsAlikeInBothVersions(logged));
  return isMarked ? [VERSION_MARK, ...all] : all;
}
