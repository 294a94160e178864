import { DEFAULT_FIELD_KEYS, type FieldKeys } from "../event/field-keys.js";
import type { LogEvent } from "../event/log-event.js";
import { withCustomLevels } from "../levels/custom-levels.js";
import { Level, type LevelLike, type NamedLevels } from "../levels/level.js";
import { LevelTable } from "../levels/level-table.js";
import { parseThreshold } from "../levels/parse-level.js";
import type { CoreLogger, Logger, Provider } from "../logger/logger.js";
import { StandardLogger } from "../logger/standard-logger.js";
import type { Caller } from "../naming/call-stack.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { checkOptionKeys, invalidOption } from "../options/check-options.js";
import { createLoggerCache } from "./logger-cache.js";

/** The options of every provider that decides levels itself. */
export interface LevelOptions {
  /** The lowest level that is logged, or `"off"`. Default Info. */
  level?: LevelLike | undefined;
  /** Levels by logger name. A name covers all below it, and the nearest decides. */
  levels?: Readonly<Record<string, LevelLike>> | undefined;
  /** Names for more levels, such as `{ notice: 3500 }`. */
  customLevels?: NamedLevels | undefined;
}

export const LEVEL_KEYS = ["level", "levels", "customLevels"] satisfies (keyof LevelOptions)[];

/**
 * A base class for providers. It manages loggers and levels, and a subclass implements `write`.
 *
 * @example
 * class PrintProvider extends BaseProvider {
 *   protected write(event: LogEvent): void {
 *     console.log(toJsonLine(resolveEvent(event)));
 *   }
 * }
 * setProvider(new PrintProvider("print", { level: "debug" }));
 */
export abstract class BaseProvider implements Provider {
  /** A short name for warnings and errors. */
  readonly name: string;
  /** The standard levels and `customLevels`, by name. */
  readonly levels: NamedLevels;
  /** The keys under which the built-in parts of an event are written. */
  readonly fieldKeys: FieldKeys;
  readonly #table: LevelTable;
  readonly #loggerFor: (name: string) => Logger;

  /** Throws on a bad option. */
  constructor(name: string, options: LevelOptions & { fieldKeys?: Partial<FieldKeys> | undefined } = {}) {
    this.name = name;
    this.levels = withCustomLevels(options.customLevels);
    this.fieldKeys = completeFieldKeys(options.fieldKeys ?? {});
    this.#table = new LevelTable(parseThreshold(options.level ?? Level.Info, this.levels));
    const byName = options.levels ?? {};
    if (typeof byName !== "object" || Symbol.iterator in byName) {
      throw invalidOption("levels", byName, 'an object such as { "shop/db": "debug" }');
    }
    for (const [logger, level] of Object.entries(byName)) {
      this.#table.set(logger, parseThreshold(level, this.levels, `levels[${JSON.stringify(logger)}]`));
    }
    const write: CoreLogger["log"] = (event, caller) => this.write(event, caller);
    this.#loggerFor = createLoggerCache(
      (logger) => new StandardLogger(new TableCore(logger, this, this.#table, write)),
    );
  }

  /** The level of every logger that has none by name. Existing loggers follow a change. */
  get level(): Level {
    return this.getLevel(ROOT_NAME);
  }

  set level(level: LevelLike) {
    this.setLevel(ROOT_NAME, level);
  }

  /** The level in force for the logger `name`. */
  getLevel(name: string): Level {
    return this.#table.get(name);
  }

  /** Sets the level of the logger `name` and those below it. `null` lets them inherit again. */
  setLevel(name: string, level: LevelLike | null): void {
    if (typeof name !== "string" || level === undefined) {
      throw new TypeError("setLevel takes a logger's name and a level, or null. For all loggers, assign to .level.");
    }
    this.#table.set(name, level === null ? undefined : parseThreshold(level, this.levels));
  }

  /** This provider's logger named `ROOT`. */
  getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  /** This provider's logger named `name`. */
  getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }

  /** Takes each enabled event, unresolved. What it throws does not reach the application. */
  protected abstract write(event: LogEvent, caller?: Caller): void;
}

class TableCore implements CoreLogger {
  #version = -1;
  #threshold: Level = 0;
  readonly #table: LevelTable;

  constructor(
    readonly name: string,
    readonly provider: Provider,
    table: LevelTable,
    readonly log: CoreLogger["log"],
  ) {
    this.#table = table;
  }

  isLevelEnabled(level: Level): boolean {
    if (this.#version !== this.#table.version) this.#refresh();
    return level >= this.#threshold;
  }

  #refresh(): void {
    this.#version = this.#table.version;
    this.#threshold = this.#table.get(this.name);
  }
}

function completeFieldKeys(given: Partial<FieldKeys>): FieldKeys {
  checkOptionKeys(given, Object.keys(DEFAULT_FIELD_KEYS), "fieldKeys");
  const keys = { ...DEFAULT_FIELD_KEYS };
  const used = new Set<string>();
  for (const part of Object.keys(keys) as (keyof FieldKeys)[]) {
    const key = given[part] ?? keys[part];
    if (typeof key !== "string" || key === "" || used.has(key)) {
      throw invalidOption(`fieldKeys.${part}`, key, "a name that no other part has");
    }
    used.add(key);
    keys[part] = key;
  }
  return Object.freeze(keys);
}
