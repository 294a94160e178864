import type { Level, LogEvent } from "@slf4t/api";
import { BoundedCache } from "../bounded-cache.js";
import { type ByteBuffer, type Encoded, encode } from "../output/byte-buffer.js";
import { addDigits } from "./json-primitives.js";
import type { LineLayout } from "./line-layout.js";

/** The built-in keys for one level and logger, split around the time and the message. */
export interface Template {
  readonly beforeTime: Encoded;
  readonly beforeMessage: Encoded;
  readonly afterMessage: Encoded;
}

/** Marks the places of the time and the message. JSON has no bare line break. */
const GAP = "\n";
const SLOTS = { isoTime: { text: `"${GAP}Z"` }, epochTime: { text: GAP }, message: { text: GAP } };

/** Writes the start of a JSON line, up to the message's value. It saves formatting the level, time and logger. */
export class JsonHeader {
  readonly #templates: BoundedCache<Level, BoundedCache<string, Template>>;
  readonly #hasEpochTime: boolean;
  #second = Number.NaN;
  /** The time up to its milliseconds. */
  #secondPart = encode("");

  constructor(layout: LineLayout) {
    this.#hasEpochTime = layout.hasEpochTime;
    this.#templates = new BoundedCache((level) => new BoundedCache((logger) => templateOf(layout, level, logger)));
  }

  /** Returns the template that it used, or `undefined` if the timestamp is out of range. */
  add(out: ByteBuffer, { level, timestamp, logger }: LogEvent): Template | undefined {
    const sinceSecond = timestamp - this.#second;
    if (!(sinceSecond >= 0 && sinceSecond < 1000) && !this.#startSecond(timestamp)) return undefined;
    const template = this.#templates.get(level).get(logger);
    out.addEncoded(template.beforeTime);
    out.addEncoded(this.#secondPart);
    out.reserve(3);
    addDigits(out, (timestamp - this.#second) | 0, 3);
    out.addEncoded(template.beforeMessage);
    return template;
  }

  #startSecond(timestamp: number): boolean {
    if (!(timestamp >= 1000 && timestamp < 8e15)) return false;
    this.#second = Math.floor(timestamp / 1000) * 1000;
    const text = this.#hasEpochTime ? String(this.#second / 1000) : new Date(this.#second).toISOString().slice(0, -4);
    this.#secondPart = encode(text);
    return true;
  }
}

function templateOf(layout: LineLayout, level: Level, logger: string): Template {
  const members = layout
    .headerOf(level, logger, (slot) => SLOTS[slot])
    .map(([key, value]) => `${JSON.stringify(key)}:${typeof value === "object" ? value.text : JSON.stringify(value)}`);
  const parts = `{${members.join(",")}`.split(GAP).map(encode) as [Encoded, Encoded, Encoded];
  return { beforeTime: parts[0], beforeMessage: parts[1], afterMessage: parts[2] };
}
