import { levelName } from "@slf4t/api";
import { diff } from "@slf4t/api/equality";
import type { NamedLevels } from "@slf4t/api/spi";
import { countOf, listMismatches } from "@slf4t/recording/internal";
import { displayPath } from "../files/file-paths.js";
import { shorten } from "../short-lists.js";
import type { Row } from "./align.js";
import { generatedPaths } from "./generated-values.js";
import { adoptIgnored } from "./ignored-values.js";
import { formatTruthLine, type TruthLine } from "./truth-line.js";

const MAX_ROWS = 20;

export function showLine(line: TruthLine, levels: NamedLevels): string {
  return shorten(formatTruthLine(line, levels));
}

/** Names the file, line and field of each row that does not agree. */
export function reportMismatch(file: string, rows: readonly Row[], levels: NamedLevels): string {
  const name = displayPath(file);
  const show = (line: TruthLine): string => showLine(line, levels);
  const explain = ({ stored, logged }: Row, lineBefore: number): string[] => {
    if (!logged) return [`${name}:${stored?.number}: never logged`, `  - ${show(stored as TruthLine)}`];
    if (!stored) {
      return [`${name}:${lineBefore + 1}: event #${logged.number} is not in the file`, `  + ${show(logged)}`];
    }
    const differences = diff(stored.body, adoptIgnored(logged.body, logged.ignored, stored.body), {
      maxDifferences: 10,
    });
    const [wanted, found] = [stored, logged].map(({ level }) => levelName(level, levels).toLowerCase());
    const all = [
      ...(wanted === found ? [] : [{ path: "level", message: `expected ${wanted}, got ${found}` }]),
      ...differences,
    ];
    return [`${name}:${stored.number}: event #${logged.number} differs`, ...listMismatches(all)];
  };

  const lines: string[] = [];
  let count = 0;
  let lineBefore = 0;
  for (const row of rows) {
    if (!row.agrees && count++ < MAX_ROWS) lines.push(...explain(row, lineBefore));
    lineBefore = row.stored?.number ?? lineBefore;
  }
  return [
    `The log does not agree with its truth file: ${countOf(count, "difference")}.`,
    "",
    ...lines,
    ...(count > MAX_ROWS ? [`… ${(count - MAX_ROWS).toLocaleString("en-US")} more`] : []),
    "",
    "If the log is right, run the test with UPDATE_LOGS=1 to rewrite the file.",
    ...suggestIgnoring(rows),
  ].join("\n");
}

function suggestIgnoring(rows: readonly Row[]): string[] {
  const paths = rows.flatMap(({ stored, logged, agrees }) =>
    stored && logged && !agrees
      ? generatedPaths(stored.body, adoptIgnored(logged.body, logged.ignored, stored.body))
      : [],
  );
  const list = [...new Set(paths)].slice(0, MAX_ROWS).map((path) => JSON.stringify(path));
  return list.length > 0 ? [`If these values change with every run, add ignoreFields: [${list.join(", ")}].`] : [];
}
