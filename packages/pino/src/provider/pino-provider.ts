import type { Level, LogEvent, Logger, Provider } from "@slf4t/api";
import { checkOptionKeys, invalidOption, VALUE_KEYS } from "@slf4t/api/internal/options";
import {
  createLogger,
  createLoggerCache,
  createValueRules,
  type FieldKeys,
  type NamedLevels,
  notice,
  ROOT_NAME,
  STANDARD_LEVELS,
  type ValueOptions,
} from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import { layoutOf, levelsOf, type PinoInstance, type PinoLogMethod, settingOf } from "../pino-instance.js";
import { logMethodsOf } from "./log-methods.js";
import { PinoWriter } from "./pino-writer.js";

/** Writes through a pino logger. What its `redact`, its hooks and the user's serializers hide is never written. */
export class PinoProvider implements Provider {
  readonly name: string = "pino";
  /** The standard levels and pino's custom ones, which count a hundredfold where that keeps their order. */
  readonly levels: NamedLevels;
  readonly fieldKeys: FieldKeys;
  readonly #pino: PinoInstance;
  readonly #loggerFor: (name: string) => Logger;

  constructor(pino: PinoInstance, options: ValueOptions = {}) {
    checkPino(pino);
    checkOptionKeys(options, VALUE_KEYS, "the options of PinoProvider");
    this.#pino = pino;
    const layout = layoutOf(pino);
    const writer = new PinoWriter(pino, layout, createValueRules(options));
    const methods = logMethodsOf(pino);
    const pinoLevels = Object.entries(levelsOf(pino))
      .map(([name, level]) => ({ name, level, method: methods[name] as PinoLogMethod }))
      .sort((a, b) => a.level - b.level);
    this.levels = {
      ...STANDARD_LEVELS,
      ...Object.fromEntries(pinoLevels.map(({ name, level }) => [name.toLowerCase(), level])),
    };
    this.fieldKeys = {
      level: layout.levelKeys[0] ?? "level",
      timestamp: layout.timeKeys[0] ?? "time",
      logger: writer.bindings.loggerKey,
      message: layout.messageKey,
      error: layout.errorKey,
    };

    type PinoLevel = (typeof pinoLevels)[number];
    /** A level that pino has no name for is written at the next one below. */
    const pinoLevelOf = (level: Level): PinoLevel => {
      let at = 0;
      while (at + 1 < pinoLevels.length && (pinoLevels[at + 1] as PinoLevel).level <= level) at++;
      return pinoLevels[at] as PinoLevel;
    };
    const isLevelEnabled = (level: Level): boolean => pino.isLevelEnabled(pinoLevelOf(level).name);
    const log = (event: LogEvent): void => writer.write(event, pinoLevelOf(event.level).method);
    this.#loggerFor = createLoggerCache((name) => createLogger({ name, provider: this, isLevelEnabled, log }));
  }

  getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }

  /** Has pino flush its destination, and resolves when that is done. A failure gives a notice. */
  flush(): void | Promise<void> {
    const pino = this.#pino as PinoInstance & { flush(done: (error?: unknown) => void): void };
    return new Promise<void>((resolve, reject) => pino.flush((error) => (error ? reject(error) : resolve()))).catch(
      (thrown) => notice(`pino failed to flush: ${messageOf(thrown)}`),
    );
  }
}

function checkPino(pino: PinoInstance): void {
  if (typeof pino?.child !== "function" || !pino.levels?.values || !settingOf(pino, "write")) {
    throw invalidOption("pino logger", pino, "what pino() returns");
  }
  const { version } = pino as { version?: string };
  const [major = 0, minor = 0] = String(version).split(".").map(Number);
  if (major < 9 || (major === 9 && minor < 14)) throw invalidOption("version of pino", version, "9.14 or later");
}
