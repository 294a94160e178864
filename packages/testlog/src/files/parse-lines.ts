import { messageOf } from "@slf4t/values";
import { LINE_BREAK, LineError } from "./decode-text.js";

const CONFLICT_MARK = /^(<{7}|\|{7}|={7}|>{7})( |$)/;

/** A kind of file that has one record on a line, between blank lines and `#` comments. */
export interface LineFormat {
  /** What messages and the version mark call it. */
  readonly name: string;
  /** The version that is written. Earlier ones are read too. */
  readonly version: number;
}

/** Where and how a record stands in its file. */
export interface SourceLine {
  /** Counted from 1, blank lines too. */
  readonly number: number;
  readonly text: string;
  /** The comments above it. */
  readonly comments: readonly string[];
}

export interface LineFile<Line> {
  readonly text: string;
  /** 1 if the file has no version mark. */
  readonly version: number;
  readonly lines: readonly (Line & SourceLine)[];
  /** The comments below the last line. */
  readonly tail: readonly string[];
  /** The line of the first mark of a merge conflict. `lines` then has those of both sides. */
  readonly conflict: number | undefined;
  readonly lineBreak: string;
}

export function versionMark({ name, version }: LineFormat): string {
  return `# slf4t ${name}, version ${version}`;
}

/** Throws a `LineError` for a later version, and for whatever `parseLine` throws. */
export function parseLines<Line>(text: string, format: LineFormat, parseLine: (text: string) => Line): LineFile<Line> {
  const anyMark = new RegExp(`^#\\s*slf4t\\s+${format.name},\\s*version\\s+(\\d+)$`, "i");
  const lines: (Line & SourceLine)[] = [];
  let comments: string[] = [];
  let version = 1;
  let conflict: number | undefined;
  for (const [index, line] of text.split(LINE_BREAK).entries()) {
    const [number, trimmed] = [index + 1, line.trim()];
    const marked = anyMark.exec(trimmed)?.[1];
    if (marked) {
      version = Number(marked);
      if (version < 1 || version > format.version) {
        const known = Array.from({ length: format.version }, (_, index) => index + 1).join(" and ");
        throw new LineError(number, `It is of version ${marked}, and this slf4t reads ${known}.`);
      }
    } else if (CONFLICT_MARK.test(trimmed)) conflict ??= number;
    else if (trimmed.startsWith("#")) comments.push(line);
    else if (trimmed !== "") {
      try {
        lines.push({ ...parseLine(line), number, text: line, comments });
      } catch (thrown) {
        throw new LineError(number, messageOf(thrown));
      }
      comments = [];
    }
  }
  return { text, version, lines, tail: comments, conflict, lineBreak: text.includes("\r\n") ? "\r\n" : "\n" };
}
