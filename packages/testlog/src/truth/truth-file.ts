import type { NamedLevels } from "@slf4t/api/spi";
import { type LineFile, type LineFormat, parseLines, type SourceLine, versionMark } from "../files/parse-lines.js";
import { readTextFile } from "../files/text-file.js";
import { parseTruthLine, type TruthLine } from "./truth-line.js";

const FORMAT: LineFormat = { name: "truth file", version: 2 };

export const VERSION_MARK: string = /* @__PURE__ */ versionMark(FORMAT);

export type StoredLine = TruthLine & SourceLine;
export type TruthFile = LineFile<TruthLine>;

/** `undefined` if there is no such file. Throws an error that names file, line and cause. */
export function readTruthFile(file: string, levels: NamedLevels): TruthFile | undefined {
  return readTextFile(file, FORMAT.name, (text) => parseLines(text, FORMAT, (line) => parseTruthLine(line, levels)));
}
