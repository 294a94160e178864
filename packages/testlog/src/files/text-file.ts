import { messageOf } from "@slf4t/values";
import { decodeText, LineError } from "./decode-text.js";
import { displayPath } from "./file-paths.js";
import { crypto, fs, path } from "./node-modules.js";

const MAX_BYTES = 64 * 1024 * 1024;

/** `undefined` if there is no such file. Throws an error that names the kind of file, its path, the line and the cause. */
export function readTextFile<Content>(
  file: string,
  kind: string,
  parse: (text: string) => Content,
): Content | undefined {
  try {
    const stats = fs().statSync(file);
    if (!stats.isFile()) throw new Error("It is not a file.");
    checkSize(stats.size);
    return parse(decodeText(fs().readFileSync(file)));
  } catch (thrown) {
    if (/^(ENOENT|ENOTDIR)$/.test(String((thrown as NodeJS.ErrnoException).code))) return undefined;
    const line = thrown instanceof LineError ? `:${thrown.line}` : "";
    throw new Error(`Cannot read the ${kind} ${displayPath(file)}${line}: ${messageOf(thrown)}`);
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`It has ${bytes.toLocaleString("en-US")} bytes, over the limit of 64 MiB.`);
}

/**
 * Writes UTF-8 through a rename, so that a reader or a crash meets the old file or the new one, and never a part. Returns
 * the text that it wrote.
 */
export function writeTextFile(file: string, lines: readonly string[], lineBreak = "\n"): string {
  let temporary: string | undefined;
  try {
    const text = lines.map((line) => line + lineBreak).join("");
    const content = Buffer.from(text);
    checkSize(content.length);
    const before = fs().statSync(file, { throwIfNoEntry: false });
    if (before && !before.isFile()) throw new Error("It is not a file.");
    const target = before ? fs().realpathSync(file) : file;
    fs().mkdirSync(path().dirname(target), { recursive: true });
    temporary = path().join(path().dirname(target), `.${crypto().randomUUID()}.tmp`);
    fs().writeFileSync(temporary, content, { mode: before?.mode, flush: true });
    fs().renameSync(temporary, target);
    return text;
  } catch (thrown) {
    if (temporary) fs().rmSync(temporary, { force: true });
    throw new Error(`Cannot write ${displayPath(file)}: ${messageOf(thrown)}`);
  }
}

/** Whether the run was asked to update its truth files and baselines, with `UPDATE_LOGS`. */
export function isUpdateAsked(): boolean {
  return /^(1|true)$/i.test(globalThis.process?.env.UPDATE_LOGS?.trim() ?? "");
}
