import { messageOf } from "@slf4t/api/internal";
import type { NamedLevels } from "@slf4t/api/spi";
import { decodeText, LINE_BREAK, LineError } from "./decode-text.js";
import { crypto, fs, path } from "./node-modules.js";
import { parseTruthLine, type TruthLine } from "./truth-line.js";
import { displayPath } from "./truth-paths.js";

const MAX_BYTES = 64 * 1024 * 1024;

/** A line as it stands in a file. */
export interface StoredLine extends TruthLine {
  /** Counted from 1, blank lines too. */
  readonly number: number;
  readonly text: string;
}

interface TruthFile {
  readonly lines: readonly StoredLine[];
  readonly lineBreak: string;
}

/** `undefined` where there is no such file. Throws an error that names file, line and cause. */
export function readTruthFile(file: string, levels: NamedLevels): TruthFile | undefined {
  try {
    const stats = fs().statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error("It is not a file.");
    checkSize(stats.size);
    const text = decodeText(fs().readFileSync(file));
    const lines = text.split(LINE_BREAK).flatMap((line, index) => {
      try {
        return line.trim() === "" ? [] : { ...parseTruthLine(line, levels), number: index + 1, text: line };
      } catch (thrown) {
        throw new LineError(index + 1, messageOf(thrown));
      }
    });
    return { lines, lineBreak: text.includes("\r\n") ? "\r\n" : "\n" };
  } catch (thrown) {
    const line = thrown instanceof LineError ? `:${thrown.line}` : "";
    throw new Error(`Cannot read the truth file ${displayPath(file)}${line}: ${messageOf(thrown)}`);
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`It has ${bytes.toLocaleString("en-US")} bytes, over the limit of 64 MiB.`);
}

/** Writes UTF-8 through a rename, so that a reader or a crash meets the old file or the new one, and never a part. */
export function writeTruthFile(file: string, lines: readonly string[], lineBreak = "\n"): void {
  let temporary: string | undefined;
  try {
    const content = Buffer.from(lines.map((line) => line + lineBreak).join(""));
    checkSize(content.length);
    const before = fs().statSync(file, { throwIfNoEntry: false });
    if (before && !before.isFile()) throw new Error("It is not a file.");
    const target = before ? fs().realpathSync(file) : file;
    fs().mkdirSync(path().dirname(target), { recursive: true });
    temporary = path().join(path().dirname(target), `.${crypto().randomUUID()}.tmp`);
    fs().writeFileSync(temporary, content, { mode: before?.mode, flush: true });
    fs().renameSync(temporary, target);
  } catch (thrown) {
    if (temporary) fs().rmSync(temporary, { force: true });
    throw new Error(`Cannot write ${displayPath(file)}: ${messageOf(thrown)}`);
  }
}
