import { LineError } from "../files/decode-text.js";
import { withFileLock } from "../files/file-lock.js";
import { logsPathOf } from "../files/file-paths.js";
import { fs } from "../files/node-modules.js";
import { type LineFile, type LineFormat, parseLines, versionMark } from "../files/parse-lines.js";
import { readTextFile, writeTextFile } from "../files/text-file.js";
import { type BaselineEntry, normalize, parseEntry } from "./baseline-entry.js";

const FORMAT: LineFormat = { name: "baseline", version: 1 };

/** An entry with the comments above it, which move and leave with it. */
export interface StoredEntry extends BaselineEntry {
  readonly comments?: readonly string[];
}

/** `__logs__/<test file>.baseline`. Hooks that belong to no one file have theirs in the working folder. */
export function baselinePathOf(file: string | undefined): string {
  return `${logsPathOf(file ?? "outside-tests")}.baseline`;
}

/** Every test of a file reads the same text, so it is parsed only when it has changed. */
let lastParsed: LineFile<BaselineEntry> | undefined;

function readBaseline(file: string): LineFile<BaselineEntry> | undefined {
  return readTextFile(file, FORMAT.name, (text) => {
    if (lastParsed?.text !== text) lastParsed = parseLines(text, FORMAT, parseEntry);
    if (lastParsed.conflict === undefined) return lastParsed;
    const cause = "It has the marks of a merge conflict. Delete the marks, and keep the entries of both sides.";
    throw new LineError(lastParsed.conflict, cause);
  });
}

/** The entries of one test. A file that does not exist has none. Throws an error that names file, line and cause. */
export function readEntries(file: string, test: string | undefined): StoredEntry[] {
  const name = test && normalize(test);
  return readBaseline(file)?.lines.filter((entry) => entry.test === name) ?? [];
}

/** Applies the changes to the file as it is now, so that those of other processes stay. Removes a file with no entries. */
export function changeEntries(file: string, added: readonly StoredEntry[], dropped: readonly StoredEntry[]): void {
  withFileLock(file, () => {
    const stored = readBaseline(file);
    const entries = new Map<string, Required<StoredEntry>>();
    for (const { test, key, comments = [] } of [...(stored?.lines ?? []), ...added]) {
      entries.set(key, { test, key, comments: [...(entries.get(key)?.comments ?? []), ...comments] });
    }
    for (const { key } of dropped) entries.delete(key);
    if (entries.size === 0) return fs().rmSync(file, { force: true });
    const lines = [...entries.values()].sort(byTest).flatMap(({ comments, key }) => [...comments, key]);
    writeTextFile(file, [versionMark(FORMAT), ...lines, ...(stored?.tail ?? [])], stored?.lineBreak);
  });
}

/** By code unit, which is the same order on every machine. */
function byTest(a: BaselineEntry, b: BaselineEntry): number {
  const [left, right] = a.test === b.test ? [a.key, b.key] : [a.test ?? "", b.test ?? ""];
  return left < right ? -1 : 1;
}
