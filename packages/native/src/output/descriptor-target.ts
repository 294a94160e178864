import { builtinModule, isPastExitDeadline, serverProcess } from "@slf4t/runtime";
import { type ByteBuffer, scratchBytesOf } from "./byte-buffer.js";
import { nextPause, SHORTEST_PAUSE_MS, sleep } from "./pause.js";
import { LARGE_BATCH, type Lines, type Target } from "./target.js";

export type FileSystem = typeof import("node:fs");

/**
 * For every `stat`. After one without `bigint` on a pipe or a socket, Node's next `require` does not resolve symbolic
 * links, since it reads the same shared result. Under pnpm that loads a package twice.
 */
export const STAT_OPTIONS = { bigint: true } as const;

const LINE_FEED = 10;

/** Writes to a file descriptor. `write` returns only when the operating system has every byte. */
export class DescriptorTarget implements Target {
  readonly name: string;
  readonly isTerminal: boolean;
  /** Whether it is a pipe or a socket, which its reader can block, and which other processes may write to. */
  readonly isPipe: boolean;
  readonly batchSize: number;
  readonly isStream = false;
  /** Whether part of a line was left behind, as by a failure, which the next line must not be joined to. */
  isMidLine = false;
  protected readonly fs: FileSystem;
  protected descriptor: number;

  constructor(fs: FileSystem, descriptor: number, name: string) {
    this.fs = fs;
    this.descriptor = descriptor;
    this.name = name;
    const stats = fs.fstatSync(descriptor, STAT_OPTIONS);
    // Loading `tty` takes milliseconds, and only a character device can be one.
    const tty = stats.isCharacterDevice() && builtinModule<typeof import("node:tty")>("tty");
    this.isTerminal = !!tty && tty.isatty(descriptor);
    this.isPipe = !stats.isFile() && !stats.isCharacterDevice();
    this.batchSize = this.isPipe ? atomicPipeWrite() : LARGE_BATCH;
  }

  write(lines: Lines): void {
    if (this.isMidLine) this.#writeAll(Uint8Array.of(LINE_FEED), 1);
    const { bytes, length } = typeof lines === "string" ? scratchBytesOf(lines) : lines;
    this.#writeAll(bytes, length);
  }

  offer(lines: ByteBuffer, start: number): number {
    if (start === 0 && this.isMidLine && this.#writeSome(Uint8Array.of(LINE_FEED), 0, 1) === 0) return 0;
    return this.#writeSome(lines.bytes, start, lines.length - start);
  }

  /** Sleeps while a pipe is full. Blocking is the only way to lose nothing in bounded memory. */
  #writeAll(bytes: Uint8Array, length: number): void {
    for (let offset = 0, pause = SHORTEST_PAUSE_MS; offset < length; ) {
      const written = this.#writeSome(bytes, offset, length - offset);
      offset += written;
      if (written === 0 && isPastExitDeadline()) throw new Error("it is not being read, and the process is exiting");
      if (written === 0) sleep(pause);
      pause = nextPause(pause, written > 0);
    }
  }

  #writeSome(bytes: Uint8Array, offset: number, count: number): number {
    try {
      const written = this.fs.writeSync(this.descriptor, bytes, offset, count);
      if (written > 0) this.isMidLine = bytes[offset + written - 1] !== LINE_FEED;
      return written;
    } catch (thrown) {
      if (mustRetry(thrown)) return 0;
      throw thrown;
    }
  }
}

/** `PIPE_BUF`: a longer write to a pipe may be split, and another process's lines come between the parts. */
function atomicPipeWrite(): number {
  return /darwin|bsd/.test(serverProcess()?.platform ?? "") ? 512 : 4096;
}

function mustRetry(thrown: unknown): boolean {
  return /^E(AGAIN|WOULDBLOCK|BUSY|INTR)$/.test(String((thrown as NodeJS.ErrnoException).code));
}
