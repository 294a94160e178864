import { checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { DEFAULT_FIELD_KEYS, type FieldKeys } from "@slf4t/api/spi";
import { type ContainerEntry, readContainerEntry } from "./container-entry.js";
import { type LinePart, LineSplitter } from "./line-splitter.js";
import type { Line, LineFormat } from "./read-json-line.js";
import { readLine, readLinePart } from "./read-line.js";

/** Four times what an event may take by default. */
export const MAX_JSON_LINE = 16 * 1024 * 1024;

/** Throws unless `fieldKeys` names the keys of known parts. */
export function checkLineKeys(fieldKeys: Partial<FieldKeys> = {}): Partial<FieldKeys> {
  checkOptionKeys(fieldKeys, Object.keys(DEFAULT_FIELD_KEYS), "fieldKeys");
  for (const [part, key] of Object.entries(fieldKeys)) {
    if (key !== undefined && (typeof key !== "string" || key === ""))
      throw invalidOption(`fieldKeys.${part}`, key, "a key");
  }
  return fieldKeys;
}

/** Reads the output of any program, in chunks that are cut anywhere, as the lines of a log. */
export class LineReader {
  readonly #format: LineFormat;
  readonly #maxLength: number;
  readonly #take: (line: Line, part: LinePart) => void;
  readonly #outer: LineSplitter;
  /** For the lines inside a container's entries, by the stream that they came from. */
  readonly #inner = new Map<string, LineSplitter>();
  #entryTime: number | undefined;

  /** A line over `maxLength` comes in parts, as plain text. */
  constructor(format: LineFormat, maxLength: number, take: (line: Line, part: LinePart) => void) {
    this.#format = format;
    this.#maxLength = maxLength;
    this.#take = take;
    this.#outer = new LineSplitter(maxLength, (text, part) => {
      const entry = part === "whole" ? readContainerEntry(text) : undefined;
      if (entry) this.#unwrap(entry);
      else this.#read(text, part);
    });
  }

  /** The lines that have begun and not ended, as plain text. */
  get unfinished(): Line[] {
    const rests = new Map([...this.#inner].map(([stream, { rest }]) => [stream, rest]));
    const entry = readContainerEntry(this.#outer.rest);
    if (entry) rests.set(entry.stream, (rests.get(entry.stream) ?? "") + entry.content);
    return [entry ? "" : this.#outer.rest, ...rests.values()]
      .map((rest) => readLinePart(rest, "first"))
      .filter(({ source }) => source !== "");
  }

  push(chunk: Uint8Array | string): void {
    this.#outer.push(chunk);
  }

  /** Reads a last line that has no line break. */
  end(): void {
    this.#outer.end();
    for (const lines of this.#inner.values()) lines.end();
  }

  #unwrap({ stream, timestamp, content, isPartial }: ContainerEntry): void {
    const lines =
      this.#inner.get(stream) ??
      new LineSplitter(this.#maxLength, (text, part) => this.#read(text, part, this.#entryTime));
    this.#inner.set(stream, lines);
    this.#entryTime = timestamp;
    lines.push(content);
    if (!isPartial) lines.end();
  }

  #read(text: string, part: LinePart, entryTime?: number): void {
    const line = part === "whole" ? readLine(text, this.#format) : readLinePart(text, part);
    const isBlank = part === "whole" && line.builtIns.size === 0 && line.fields.size === 0 && !line.message.trim();
    if (!isBlank) this.#take({ ...line, timestamp: line.timestamp ?? entryTime }, part);
  }
}
