import { type LogEvent, levelName } from "@slf4t/api";
import { type FieldKeys, type NamedLevels, ROOT_NAME } from "@slf4t/api/spi";
import { BoundedCache } from "./bounded-cache.js";
import { joinFlat } from "./json-string.js";

/** The start of a JSON line, up to the message's opening quote. It saves formatting the time, level and logger. */
export class JsonEnvelope {
  readonly #levelParts: BoundedCache<string>;
  readonly #loggerParts: BoundedCache<string>;
  #second = Number.NaN;
  #secondText = "";
  #timestamp = Number.NaN;
  #timeText = "";
  #level = 0;
  #levelText = "";
  #logger = "";
  #text = "";

  constructor(keys: FieldKeys, levels: NamedLevels) {
    const quoted = JSON.stringify;
    this.#levelParts = new BoundedCache((level) =>
      joinFlat(
        "{",
        quoted(keys.level),
        ":",
        quoted(levelName(Number(level), levels)),
        ",",
        quoted(keys.timestamp),
        ':"',
      ),
    );
    this.#loggerParts = new BoundedCache((name) =>
      joinFlat('Z",', name === ROOT_NAME ? "" : `${quoted(keys.logger)}:${quoted(name)},`, quoted(keys.message), ':"'),
    );
  }

  /** Gives nothing for a timestamp that is not an ordinary one. */
  of(event: LogEvent): string | undefined {
    const isSame = event.timestamp === this.#timestamp && event.level === this.#level && event.logger === this.#logger;
    return isSame ? this.#text : this.#build(event);
  }

  #build({ timestamp, level, logger }: LogEvent): string | undefined {
    if (!(Number.isInteger(timestamp) && timestamp >= 0 && timestamp < 8e15)) return undefined;
    if (level !== this.#level) this.#levelText = this.#levelParts.get(String(level));
    if (timestamp !== this.#timestamp) {
      const milliseconds = timestamp % 1000;
      if (timestamp - milliseconds !== this.#second) {
        this.#second = timestamp - milliseconds;
        this.#secondText = new Date(timestamp).toISOString().slice(0, -4);
      }
      this.#timeText = this.#secondText + String(milliseconds).padStart(3, "0");
    }
    this.#timestamp = timestamp;
    this.#level = level;
    this.#logger = logger;
    this.#text = joinFlat(this.#levelText, this.#timeText, this.#loggerParts.get(logger));
    return this.#text;
  }
}
