import type { Writable } from "node:stream";
import { Level, LogEvent } from "@slf4t/api";
import { checkInteger, checkOptionKeys } from "@slf4t/api/internal/options";
import type { FieldKeys, NamedLevels } from "@slf4t/api/spi";
import { checkLineKeys, type Line, type LineFormat, LineReader, MAX_JSON_LINE } from "@slf4t/bridge/lines";
import { builtinModule } from "@slf4t/runtime";
import { copyEvent } from "../record/copy-event.js";
import type { RecorderChain } from "../record/recorder-stack.js";
import { StoredLine } from "./stored-line.js";

/** How a recorder's stream reads its lines. */
export interface StreamOptions {
  /** The keys of the level, timestamp, logger, message and error, for JSON that no known logger writes. */
  fieldKeys?: Partial<FieldKeys> | undefined;
  /** The most characters in a line. After a longer line, assertions fail and say so. Default 16,777,216. */
  maxLineLength?: number | undefined;
}

/** A stream that records each line during the write that ends it. */
export class RecordStream {
  readonly writable: Writable;
  readonly #readers: LineReader[] = [];
  readonly #format: LineFormat;
  readonly #maxLength: number;
  #chainOf: () => RecorderChain;

  constructor(options: StreamOptions, levels: NamedLevels, chainOf: () => RecorderChain) {
    checkOptionKeys(options, ["fieldKeys", "maxLineLength"], "the options of stream");
    this.#maxLength = checkInteger("maxLineLength", options.maxLineLength ?? MAX_JSON_LINE, 2);
    this.#format = { levels, fieldKeys: checkLineKeys(options.fieldKeys) };
    this.#chainOf = chainOf;
    this.writable = this.#open();
    // The recorder may be unhooked by then, and the test must see what was written while it was not.
    const first = chainOf();
    first.atEndOfTest(() => {
      this.#chainOf = () => first;
      for (const reader of this.#readers) reader.end();
      this.#chainOf = chainOf;
    });
  }

  /** The lines that have begun and not ended, as plain text. */
  get unfinished(): LogEvent[] {
    return this.#readers.flatMap(({ unfinished }) => unfinished.map((line) => this.#eventOf(line)));
  }

  #open(): Writable {
    const streams = builtinModule<typeof import("node:stream")>("stream");
    if (!streams) throw new Error("stream() needs Node's streams, which this runtime does not have.");
    const reader = new LineReader(this.#format, this.#maxLength, (line, part) => {
      if (part === "whole") this.#chainOf().force(this.#eventOf(line));
      else if (part === "first") this.#reportTooLong(line);
    });
    this.#readers.push(reader);
    const stream = new streams.Writable({
      // Encoding a string that ends in half a character would spoil that character.
      decodeStrings: false,
      write(chunk: string | Uint8Array, encoding, done) {
        reader.push(typeof chunk === "string" && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk);
        done();
      },
      final(done) {
        reader.end();
        done();
      },
      destroy(error, done) {
        reader.end();
        done(error);
      },
    });
    // Two sources would tear each other's lines, and the first to end would cut the other off.
    return stream.once("pipe", () => stream.on("pipe", (source) => source.unpipe(stream).pipe(this.#open())));
  }

  #eventOf(line: Line): LogEvent {
    const event = LogEvent.of({ ...line, level: line.level ?? Level.Info });
    return copyEvent(event, { line: new StoredLine(line, this.#format) });
  }

  #reportTooLong({ message }: Line): void {
    const [limit, start] = [this.#maxLength.toLocaleString("en-US"), JSON.stringify(message.slice(0, 60))];
    this.#chainOf().lose(
      `a line is longer than the limit of ${limit} characters: ${start}… Raise maxLineLength in stream().`,
    );
  }
}
