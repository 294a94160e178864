import { Level, type LogEvent } from "@slf4t/api";
import { LevelTable, noticeOnce } from "@slf4t/api/internal/loggers";
import type { BaseProvider } from "@slf4t/api/spi";
import type { Output } from "./outputs.js";

const DROPPED =
  "a backlog's events are dropped, as every output has a higher level than their logger. Lower one of them.";

/** Decides on an event that is below an output's level. The usual event is not, and never gets here. */
export class OutputLevels {
  /** The levels that the user has set, without the provider's being lowered for an output. */
  readonly #userLevels = new LevelTable(Level.Info);
  readonly #provider: BaseProvider;
  readonly #lowest: Level;
  readonly #warnOnce = noticeOnce();

  constructor(outputs: readonly Output[], provider: BaseProvider) {
    this.#provider = provider;
    this.#lowest = Math.min(...outputs.map(({ level }) => level));
  }

  /** Call it when the user has set the level of the logger `name`, or has let it inherit. */
  noteLevel(name: string, isInherited: boolean): void {
    this.#userLevels.set(name, isInherited ? undefined : this.#provider.getLevel(name));
  }

  /**
   * An output with no level of its own follows the user's levels. An event below its logger's level comes from a
   * backlog, and goes to the most verbose outputs, unless even those are stricter than the logger.
   */
  takesAnyway(output: Output, event: LogEvent): boolean {
    if (!output.hasOwnLevel && event.level >= this.#userLevels.get(event.logger)) return true;
    if (output.level > this.#lowest) return false;
    const loggerLevel = this.#provider.getLevel(event.logger);
    if (event.level >= loggerLevel) return false;
    if (output.level > loggerLevel) this.#warnOnce(DROPPED);
    return output.level <= loggerLevel;
  }
}
