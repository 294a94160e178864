import type { Level, LogEvent, Logger, Provider } from "@slf4t/api";
import { checkOptionKeys, invalidOption, VALUE_KEYS } from "@slf4t/api/internal";
import {
  createLogger,
  createLoggerCache,
  createValueRules,
  type FieldKeys,
  type NamedLevels,
  ROOT_NAME,
  STANDARD_LEVELS,
  type ValueOptions,
} from "@slf4t/api/spi";
import { type PinoInstance, settingsOf } from "../pino-instance.js";
import { levelsOfPino } from "../pino-levels.js";
import { PinoWriter } from "./pino-writer.js";
import { writing } from "./writing-provider.js";

/** Writes through a pino logger, with its level, serializers, redaction and transports. */
export class PinoProvider implements Provider {
  readonly name: string = "pino";
  /** The standard levels and pino's custom ones, at a hundred times their value there. */
  readonly levels: NamedLevels;
  readonly fieldKeys: FieldKeys;
  readonly #loggerFor: (name: string) => Logger;

  constructor(pino: PinoInstance, options: ValueOptions = {}) {
    if (typeof pino?.isLevelEnabled !== "function" || !pino.levels?.values) {
      throw invalidOption("pino logger", pino, "what pino() returns");
    }
    checkOptionKeys(options, VALUE_KEYS, "the options of PinoProvider");
    const settings = settingsOf(pino);
    const writer = new PinoWriter(pino, settings, createValueRules(options));
    const pinoLevels = Object.entries(levelsOfPino(pino.levels.values));
    this.levels = {
      ...STANDARD_LEVELS,
      ...Object.fromEntries(pinoLevels.map(([name, level]) => [name.toLowerCase(), level])),
    };
    this.fieldKeys = {
      level: settings.levelKeys[0] ?? "level",
      timestamp: settings.timeKeys[0] ?? "time",
      logger: writer.loggerKey,
      message: settings.messageKey,
      error: settings.errorKey,
    };

    const names = pinoLevels.map(([name]) => name);
    const values = pinoLevels.map(([, level]) => level);
    /** A level that pino has no name for is written at the next one below. */
    const methodOf = (level: Level): string => {
      let at = 0;
      while (at + 1 < values.length && (values[at + 1] as Level) <= level) at++;
      return names[at] as string;
    };
    const isLevelEnabled = (level: Level): boolean => pino.isLevelEnabled(methodOf(level));
    const log = (event: LogEvent): void => {
      const outer = writing.provider;
      writing.provider = this;
      try {
        writer.write(event, methodOf(event.level));
      } finally {
        writing.provider = outer;
      }
    };
    this.#loggerFor = createLoggerCache((name) => createLogger({ name, provider: this, isLevelEnabled, log }));
  }

  getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }
}
