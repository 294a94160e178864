import type { Level } from "@slf4t/api";
import { LevelTable } from "@slf4t/api/internal/loggers";
import { ROOT_NAME } from "@slf4t/api/spi";
import type { PinoInstance } from "../pino-instance.js";

/** One of a pino logger's levels, with our number for it. */
export interface NamedLevel {
  readonly name: string;
  readonly level: Level;
}

/** In the table, the threshold of every logger that has none by name. */
const FOLLOWS_PINO = -1;

/** The thresholds of a provider's loggers. The root's is pino's own `level`, so the two never disagree. */
export class Thresholds<PinoLevel extends NamedLevel> {
  readonly #pino: PinoInstance;
  readonly #pinoLevels: readonly PinoLevel[];
  readonly #byName = new LevelTable(FOLLOWS_PINO);

  /** `pinoLevels` are in order of rising severity. */
  constructor(pino: PinoInstance, pinoLevels: readonly PinoLevel[]) {
    this.#pino = pino;
    this.#pinoLevels = pinoLevels;
  }

  /** A level that pino has no name for is written at the next one below. */
  pinoLevelOf(level: Level): PinoLevel {
    const all = this.#pinoLevels;
    let at = 0;
    while (at + 1 < all.length && (all[at + 1] as PinoLevel).level <= level) at++;
    return all[at] as PinoLevel;
  }

  get(name: string): Level {
    const own = this.#byName.get(name);
    if (own !== FOLLOWS_PINO) return own;
    return this.#pinoLevels.find((each) => this.#pino.isLevelEnabled(each.name))?.level ?? Infinity;
  }

  /** The root has nothing to inherit from, so `undefined` leaves it as it is. */
  set(name: string, level: Level | undefined): void {
    if (![ROOT_NAME, ""].includes(name.replace(/\/$/, ""))) this.#byName.set(name, level);
    else if (level !== undefined) {
      Reflect.set(this.#pino, "level", this.#pinoLevels.find((each) => each.level >= level)?.name ?? "silent");
    }
  }

  /** The `isLevelEnabled` of the logger `name`. It looks the name up again only after a change. */
  checkFor(name: string): (level: Level) => boolean {
    const table = this.#byName;
    let version = -1;
    let threshold: Level = FOLLOWS_PINO;
    return (level) => {
      if (version !== table.version) {
        version = table.version;
        threshold = table.get(name);
      }
      return threshold === FOLLOWS_PINO ? this.#pino.isLevelEnabled(this.pinoLevelOf(level).name) : level >= threshold;
    };
  }
}
