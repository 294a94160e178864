import { catchingEcho, isExiting } from "@slf4t/runtime";
import type { ByteBuffer } from "./byte-buffer.js";
import type { DescriptorTarget } from "./descriptor-target.js";
import { isSharedWithChild } from "./inheriting-children.js";
import { InterleaveGuard } from "./interleave-guard.js";
import { handleOf, isTakenOver, needsText, type StandardName, standardStream } from "./standard-stream.js";
import type { Lines, Target, TargetListener } from "./target.js";
import { WorkerTarget, wantsMoreOf } from "./worker-target.js";
import { WriterTarget } from "./writer-target.js";

/**
 * stdout or stderr. Lines go to the descriptor, so that none is lost at exit. They go through the stream instead
 * if something has replaced it or its `write`, as PM2 and workers do, and on a Windows terminal. That is checked for
 * each line, since it may be replaced at any time.
 */
export class StandardTarget implements Target {
  readonly name: StandardName;
  readonly isTerminal: boolean;
  readonly #direct: DescriptorTarget & Target;
  readonly #fd: number;
  readonly #isBlocking: boolean;
  readonly #needsText: boolean;
  #listener: TargetListener | undefined;
  #through: { readonly stream: object; readonly target: WriterTarget } | undefined;
  #guard: InterleaveGuard | undefined;
  /** The line that is on its way through the stream. */
  #passing: string | undefined;
  /** A replacement for the stream's `write` that has turned out to log what it gets. */
  #loopingWrite: unknown;
  #hasEndedOtherText = false;

  constructor(name: StandardName, direct: DescriptorTarget, isBlocking: boolean) {
    this.name = name;
    this.isTerminal = direct.isTerminal;
    this.#direct = direct;
    this.#fd = name === "stdout" ? 1 : 2;
    this.#isBlocking = isBlocking;
    this.#needsText = needsText(this.#fd);
  }

  get isStream(): boolean {
    return this.#mustGoThrough(standardStream(this.name));
  }

  get batchSize(): number {
    return this.isStream ? 0 : this.#direct.batchSize;
  }

  get pending(): number {
    return this.#through?.target.pending ?? 0;
  }

  listen(listener: TargetListener): void {
    this.#listener = listener;
  }

  write(lines: Lines): void {
    const stream = standardStream(this.name);
    if (this.#passing !== undefined) this.#writeNested(lines.toString(), this.#passing);
    else if (stream && this.#mustGoThrough(stream)) this.#pass(stream, lines.toString());
    else if (stream && (stream.writableLength > 0 || this.#guard?.isHolding)) {
      this.#guard ??= new InterleaveGuard(stream, (held) => this.#writeHeld(held));
      this.#guard.write(lines);
    } else this.#direct.write(lines);
  }

  offer(lines: ByteBuffer, start: number): number {
    const stream = standardStream(this.name);
    if (start > 0 || !stream) return this.#direct.offer(lines, start);
    if (!this.#mustGoThrough(stream)) return this.#isMidWrite(stream) ? 0 : this.#direct.offer(lines, start);
    // Only then does a stream that has fallen behind say when it has room again.
    this.#targetOf(stream);
    if (stream.writableNeedDrain) return 0;
    // A replacement may pass lines on to a pipe, which a child process or another provider has made a blocking one.
    if (this.#direct.isPipe && !isSharedWithChild(this.#fd)) handleOf(stream)?.setBlocking(false);
    this.#pass(stream, lines.toString());
    return lines.length;
  }

  flush(): void {
    this.#guard?.flush();
  }

  reopen(): void {
    this.#direct.reopen?.();
  }

  close(): void {
    this.#through?.target.close();
    this.#through = undefined;
    this.#direct.close?.();
  }

  #mustGoThrough(stream: NodeJS.WriteStream | undefined): boolean {
    return !!stream && (this.#needsText || isTakenOver(stream, this.#fd)) && stream.write !== this.#loopingWrite;
  }

  /** Whether the stream is in the middle of some text, and will yet write the rest. At exit it will not. */
  #isMidWrite(stream: NodeJS.WriteStream): boolean {
    if (!(stream.writableLength > 0)) return false;
    if (!isExiting()) return true;
    if (!this.#hasEndedOtherText) this.#direct.isMidLine = true;
    this.#hasEndedOtherText = true;
    return false;
  }

  #pass(stream: NodeJS.WriteStream, line: string): void {
    this.#guard?.flush();
    this.#passing = line;
    try {
      catchingEcho(
        () => this.#leaveLoop(line),
        () => this.#targetOf(stream).write(line),
      );
    } finally {
      this.#passing = undefined;
    }
  }

  /** Takes a line that was logged by the stream's `write`. One that only quotes ours is dropped in favour of ours. */
  #writeNested(line: string, passing: string): void {
    const text = passing.trimEnd();
    if (line.includes(text) || line.includes(JSON.stringify(text).slice(1, -1))) this.#leaveLoop(passing);
    else this.#direct.write(line);
  }

  #leaveLoop(line: string): void {
    this.#loopingWrite = standardStream(this.name)?.write;
    this.#direct.write(line);
  }

  #writeHeld(lines: Lines): void {
    try {
      this.#direct.write(lines);
    } catch (thrown) {
      this.#listener?.failed(thrown);
    }
  }

  #targetOf(stream: NodeJS.WriteStream): WriterTarget {
    if (this.#through?.stream === stream) return this.#through.target;
    this.#through?.target.close();
    // A replacement that passes lines on to a pipe would otherwise leave them in the stream, to be lost at exit.
    if (this.#isBlocking) handleOf(stream)?.setBlocking(true);
    const wantsMore = wantsMoreOf(stream);
    const target = wantsMore ? new WorkerTarget(stream, this.name, wantsMore) : new WriterTarget(stream, this.name);
    if (this.#listener) target.listen(this.#listener);
    this.#through = { stream, target };
    return target;
  }
}
