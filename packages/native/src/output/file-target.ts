import { messageOf } from "@slf4t/values";
import { DescriptorTarget, type FileSystem, STAT_OPTIONS } from "./descriptor-target.js";

/** Appends to a file, which it opens and closes itself. */
export class FileTarget extends DescriptorTarget {
  readonly #isBlocking: boolean;
  #isOpen = true;

  /** `path` is absolute, so that `reopen` finds the file after a change of the working folder. */
  constructor(fs: FileSystem, path: string, isBlocking: boolean) {
    super(fs, openForAppending(fs, path, isBlocking), path);
    this.#isBlocking = isBlocking;
  }

  reopen(): void {
    const descriptor = openForAppending(this.fs, this.name, this.#isBlocking);
    this.close();
    this.descriptor = descriptor;
    this.#isOpen = true;
    this.isMidLine &&= this.fs.fstatSync(descriptor, STAT_OPTIONS).size > 0;
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.fs.closeSync(this.descriptor);
  }
}

function openForAppending(fs: FileSystem, path: string, isBlocking: boolean): number {
  try {
    const folder = path.replace(/[^\\/]*$/, "");
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
    return fs.openSync(path, isBlocking ? "a" : nonBlockingFlags(fs, path));
  } catch (cause) {
    throw new Error(`Cannot open the log file ${JSON.stringify(path)}: ${messageOf(cause)}.`, { cause });
  }
}

/** A named pipe is opened for reading too, as it could not otherwise be opened before its reader has come. */
function nonBlockingFlags(fs: FileSystem, path: string): number {
  const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDWR, O_WRONLY } = fs.constants;
  const isPipe = fs.statSync(path, { ...STAT_OPTIONS, throwIfNoEntry: false })?.isFIFO();
  return (isPipe ? O_RDWR : O_WRONLY) | O_APPEND | O_CREAT | O_NONBLOCK;
}
