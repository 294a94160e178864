import { Level } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { countOf } from "@slf4t/recording/internal";
import { displayPath } from "../files/file-paths.js";
import { firstOf } from "../short-lists.js";
import type { Row } from "./align.js";
import { showLine } from "./mismatch-report.js";
import type { TruthLine } from "./truth-line.js";

/** What an update has changed. New errors come first: from now on the file excuses them. */
export function reportUpdate(
  file: string,
  isNew: boolean,
  rows: readonly Row[],
  levels: NamedLevels,
  failAt: number,
): string {
  const changed = rows.filter((row) => !row.agrees);
  const errors = changed.flatMap(({ stored, logged }) => {
    const isKnown = stored?.level === logged?.level && stored?.body.message === logged?.body.message;
    return logged && !isKnown && logged.level >= Math.min(failAt, Level.Error) ? [logged] : [];
  });
  const show = (sign: string, line: TruthLine | undefined): string[] =>
    line ? [`  ${sign} ${showLine(line, levels)}`] : [];
  return [
    `${isNew ? "Created" : "Updated"} the truth file ${displayPath(file)}: ${countOf(changed.length, "change")}.`,
    ...(errors.length > 0
      ? [`NEW ${errors.length === 1 ? "ERROR" : "ERRORS"}, which the test expects from now on:`]
      : []),
    ...firstOf(errors, (line) => show("!", line)),
    ...(errors.length > 0 ? ["All changes:"] : []),
    ...firstOf(changed, ({ stored, logged }) => [...show("-", stored), ...show("+", logged)]),
  ].join("\n");
}
