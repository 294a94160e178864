import { builtinModule, messageOf } from "@slf4t/api/internal";
import type { Lines, Target } from "./target.js";

export type FileSystem = typeof import("node:fs");

const SHORTEST_PAUSE_MS = 0.1;
const LONGEST_PAUSE_MS = 20;
const LINE_FEED = 10;

/** Writes to a file descriptor, and returns only when the operating system has every byte. */
export class DescriptorTarget implements Target {
  readonly name: string;
  readonly isTerminal: boolean;
  readonly takesBatches = true;
  protected readonly fs: FileSystem;
  protected descriptor: number;
  /** Whether a failure left part of a line behind, which the next line must not be joined to. */
  protected isMidLine = false;

  constructor(fs: FileSystem, descriptor: number, name: string) {
    this.fs = fs;
    this.descriptor = descriptor;
    this.name = name;
    // Loading `tty` takes milliseconds, and only a character device can be one.
    const tty = fs.fstatSync(descriptor).isCharacterDevice() && builtinModule<typeof import("node:tty")>("tty");
    this.isTerminal = !!tty && tty.isatty(descriptor);
  }

  write(lines: Lines): void {
    if (this.isMidLine) this.#writeAll(Uint8Array.of(LINE_FEED), 1);
    const bytes = typeof lines === "string" ? new TextEncoder().encode(lines) : lines.bytes;
    this.#writeAll(bytes, typeof lines === "string" ? bytes.length : lines.length);
  }

  /** Sleeps while a pipe is full. Holding the program back is the only way to lose nothing in bounded memory. */
  #writeAll(bytes: Uint8Array, length: number): void {
    for (let offset = 0, pause = SHORTEST_PAUSE_MS; offset < length; ) {
      const written = this.#writeSome(bytes, offset, length - offset);
      offset += written;
      if (written > 0) this.isMidLine = bytes[offset - 1] !== LINE_FEED;
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      pause = written > 0 ? SHORTEST_PAUSE_MS : Math.min(pause * 2, LONGEST_PAUSE_MS);
    }
  }

  #writeSome(bytes: Uint8Array, offset: number, count: number): number {
    try {
      return this.fs.writeSync(this.descriptor, bytes, offset, count);
    } catch (thrown) {
      if (mustRetry(thrown)) return 0;
      throw thrown;
    }
  }
}

function mustRetry(thrown: unknown): boolean {
  return /^E(AGAIN|WOULDBLOCK|BUSY|INTR)$/.test(String((thrown as NodeJS.ErrnoException).code));
}

/** Appends to a file, which it opens and closes itself. */
export class FileTarget extends DescriptorTarget {
  #isOpen = true;

  /** `path` is absolute, so that `reopen` finds the file after a change of the working folder. */
  constructor(fs: FileSystem, path: string) {
    super(fs, openForAppending(fs, path), path);
  }

  reopen(): void {
    const descriptor = openForAppending(this.fs, this.name);
    this.close();
    this.descriptor = descriptor;
    this.#isOpen = true;
    this.isMidLine &&= this.fs.fstatSync(descriptor).size > 0;
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.fs.closeSync(this.descriptor);
  }
}

function openForAppending(fs: FileSystem, path: string): number {
  try {
    const folder = path.replace(/[^\\/]*$/, "");
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
    return fs.openSync(path, "a");
  } catch (cause) {
    throw new Error(`Cannot open the log file ${JSON.stringify(path)}: ${messageOf(cause)}.`, { cause });
  }
}
