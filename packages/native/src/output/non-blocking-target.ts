import { notice } from "@slf4t/api/spi";
import { builtinModule, isExiting, serverProcess } from "@slf4t/runtime";
import type { ByteBuffer } from "./byte-buffer.js";
import { DescriptorTarget, type FileSystem } from "./descriptor-target.js";
import { isSharedWithChild, watchChildren } from "./inheriting-children.js";
import { type Handle, handleOf, standardStream } from "./standard-stream.js";

/**
 * A descriptor that was handed to us, written to without waiting. Whether a write waits is a setting of the open pipe,
 * which other processes share: Node turns it on when it starts a child with `stdio: "inherit"`, and when that exits.
 * So the pipe is opened a second time, with a setting of its own, or else the setting is changed for each write.
 * A thread of the pool would not do: one that is stuck in a write keeps the process from exiting.
 */
export class NonBlockingTarget extends DescriptorTarget {
  readonly #given: number;
  #handle: Handle | undefined;
  #wasFull = false;

  constructor(fs: FileSystem, descriptor: number, name: string) {
    super(fs, descriptor, name);
    this.#given = descriptor;
    watchChildren();
    this.reopen();
  }

  override offer(lines: ByteBuffer, start: number): number {
    const written = this.#handle ? this.#offerThrough(this.#handle, lines, start) : super.offer(lines, start);
    this.#wasFull = start + written < lines.length;
    return written;
  }

  /**
   * A child that has inherited the descriptor shares its setting, and most programs die of `EAGAIN`. Even a moment is
   * enough for that, so while one runs, writes may wait, as those of `console.log` do. The risk is taken only if the
   * reader is known to be behind, and at exit, which must not hang.
   */
  #offerThrough(handle: Handle, lines: ByteBuffer, start: number): number {
    const isShared = isSharedWithChild(this.#given);
    if (isShared && !this.#wasFull && !isExiting()) return super.offer(lines, start);
    handle.setBlocking(false);
    try {
      return super.offer(lines, start);
    } finally {
      if (isShared) handle.setBlocking(true);
    }
  }

  reopen(): void {
    const hasReader = this.isPipe || this.isTerminal;
    if (!hasReader || this.#handle || this.descriptor !== this.#given) return;
    this.descriptor = openAgain(this.fs, this.#given) ?? this.#given;
    if (this.descriptor !== this.#given) return;
    this.#handle = findHandle(this.#given);
    if (!this.#handle) notice(`${this.name} cannot be made non-blocking here, so a stalled reader blocks the program`);
  }

  close(): void {
    const own = this.descriptor;
    this.descriptor = this.#given;
    if (own !== this.#given) this.fs.closeSync(own);
  }
}

/** Works on Linux, for pipes and terminals that the user owns. */
function openAgain(fs: FileSystem, descriptor: number): number | undefined {
  try {
    const { O_NOCTTY, O_NONBLOCK, O_WRONLY } = fs.constants;
    return fs.openSync(`/proc/self/fd/${descriptor}`, O_WRONLY | O_NONBLOCK | O_NOCTTY);
  } catch {
    return undefined;
  }
}

function findHandle(fd: number): Handle | undefined {
  // There, `writeSync` waits whatever the handle says.
  if (serverProcess()?.platform === "win32") return undefined;
  const standard = fd === 1 || fd === 2 ? handleOf(standardStream(fd === 1 ? "stdout" : "stderr")) : undefined;
  try {
    const net = standard ? undefined : builtinModule<typeof import("node:net")>("net");
    return net ? handleOf(new net.Socket({ fd, readable: false, writable: true }).unref()) : standard;
  } catch {
    return undefined;
  }
}
