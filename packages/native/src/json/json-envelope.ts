import { type Level, type LogEvent, levelName } from "@slf4t/api";
import { type FieldKeys, type NamedLevels, ROOT_NAME } from "@slf4t/api/spi";
import { type ByteBuffer, type Encoded, encode } from "../output/byte-buffer.js";
import { BoundedCache } from "./bounded-cache.js";
import { addDigits } from "./json-primitives.js";

/** Writes the start of a JSON line, up to the message's value. It saves formatting the level, time and logger. */
export class JsonEnvelope {
  readonly #levelParts: BoundedCache<Level, Encoded>;
  readonly #loggerParts: BoundedCache<string, Encoded>;
  #second = Number.NaN;
  #secondPart = encode("");

  constructor(keys: FieldKeys, levels: NamedLevels) {
    const quoted = JSON.stringify;
    this.#levelParts = new BoundedCache((level) =>
      encode(`{${quoted(keys.level)}:${quoted(levelName(level, levels))},${quoted(keys.timestamp)}:"`),
    );
    this.#loggerParts = new BoundedCache((name) =>
      encode(`Z",${name === ROOT_NAME ? "" : `${quoted(keys.logger)}:${quoted(name)},`}${quoted(keys.message)}:`),
    );
  }

  /** Declines, with `false`, a timestamp that is not an ordinary one. */
  add(out: ByteBuffer, { level, timestamp, logger }: LogEvent): boolean {
    const sinceSecond = timestamp - this.#second;
    if (!(sinceSecond >= 0 && sinceSecond < 1000) && !this.#startSecond(timestamp)) return false;
    out.addEncoded(this.#levelParts.get(level));
    out.addEncoded(this.#secondPart);
    out.reserve(3);
    addDigits(out, (timestamp - this.#second) | 0, 3);
    out.addEncoded(this.#loggerParts.get(logger));
    return true;
  }

  #startSecond(timestamp: number): boolean {
    if (!(timestamp >= 0 && timestamp < 8e15)) return false;
    this.#second = Math.floor(timestamp / 1000) * 1000;
    this.#secondPart = encode(new Date(this.#second).toISOString().slice(0, -4));
    return true;
  }
}
