import type { LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import type { Settings } from "../test-log-options.js";
import { alignInAnyOrder, alignInOrder, type LoggedLine, type Row } from "./align.js";
import { adoptIgnored } from "./ignored-values.js";
import { reportMismatch } from "./mismatch-report.js";
import { readTruthFile, writeTruthFile } from "./truth-file.js";
import { formatTruthLine, truthLineOf } from "./truth-line.js";
import { displayPath, type TruthPaths } from "./truth-paths.js";

interface TruthVerdict {
  /** The events that the file stands for, which the test therefore expects. */
  readonly agreed: readonly LogEvent[];
  /** What differs, if anything does. */
  readonly report?: string;
}

/**
 * Compares a test's events with its truth file, or under `UPDATE_LOGS=1` brings the file into line with them, unless
 * the test has failed and its log may be cut short. Throws where the file is missing or cannot be read or written.
 */
export function checkTruth(
  events: readonly LogEvent[],
  { truth, actual }: TruthPaths,
  settings: Settings,
  levels: NamedLevels,
  hasFailed: boolean,
): TruthVerdict {
  if (truth === undefined && actual === undefined) return { agreed: [] };
  const logged = events.map(
    (event, index): LoggedLine => ({
      ...truthLineOf(event),
      event,
      number: index + 1,
      ignored: settings.ignoredKeysOf(event),
    }),
  );
  const writeActual = (): void => {
    if (actual !== undefined)
      writeTruthFile(
        actual,
        logged.map((line) => formatTruthLine(line, levels)),
      );
  };
  if (truth === undefined) {
    writeActual();
    return { agreed: [] };
  }

  const file = readTruthFile(truth, levels);
  const rows = (settings.ignoreOrder ? alignInAnyOrder : alignInOrder)(file?.lines ?? [], logged);
  if (file && rows.every((row) => row.agrees)) return { agreed: events };
  if (!hasFailed && /^(1|true)$/i.test(process.env.UPDATE_LOGS?.trim() ?? "")) {
    writeTruthFile(
      truth,
      rows.flatMap((row) => updatedText(row, levels) ?? []),
      file?.lineBreak,
    );
    return { agreed: events };
  }
  writeActual();
  if (!file) {
    throw new Error(
      `The truth file ${displayPath(truth)} does not exist. To create it, run the test with UPDATE_LOGS=1.`,
    );
  }
  const agreed = rows.flatMap((row) => (row.agrees && row.logged ? row.logged.event : []));
  return { agreed, report: reportMismatch(truth, rows, levels) };
}

/** A line that agrees stays as it was written, and one that changes keeps its ignored values. */
function updatedText({ stored, logged, agrees }: Row, levels: NamedLevels): string | undefined {
  if (agrees || !logged) return agrees ? stored?.text : undefined;
  const body = stored ? adoptIgnored(logged.body, logged.ignored, stored.body) : logged.body;
  return formatTruthLine({ level: logged.level, body }, levels);
}
