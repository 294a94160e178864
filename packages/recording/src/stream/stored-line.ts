import type { Level } from "@slf4t/api";
import { type Line, type LineFormat, readLine } from "@slf4t/bridge/lines";
import type { NotedLine } from "../record/event-notes.js";

/**
 * A line as a recorder keeps it beside its event: only the source, which is read again when a part is asked for. The
 * parsed parts would take more memory than the event does.
 */
export class StoredLine implements NotedLine {
  readonly level: Level | undefined;
  readonly source: string;
  readonly #format: LineFormat;

  constructor({ level, source }: Line, format: LineFormat) {
    this.level = level;
    this.source = source;
    this.#format = format;
  }

  get envelope(): Line["builtIns"] {
    return this.#read().builtIns;
  }

  get text(): string {
    return this.#read().text;
  }

  #read(): Line {
    return readLine(this.source, this.#format);
  }
}
