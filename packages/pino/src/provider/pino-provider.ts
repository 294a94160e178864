import type { Level, LevelLike, LogEvent, Logger, Provider } from "@slf4t/api";
import { addMessagePreview } from "@slf4t/api/internal/loggers";
import { checkOptionKeys, invalidOption, VALUE_KEYS } from "@slf4t/api/internal/options";
import {
  createLogger,
  createLoggerCache,
  createValueRules,
  type FieldKeys,
  type NamedLevels,
  notice,
  parseThreshold,
  ROOT_NAME,
  STANDARD_LEVELS,
  type ValueOptions,
} from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import { layoutOf, levelsOf, type PinoInstance, type PinoLogMethod, settingOf } from "../pino-instance.js";
import { flushDestination } from "./flush-destination.js";
import { logMethodsOf } from "./log-methods.js";
import { PinoWriter } from "./pino-writer.js";
import { PinoStreams } from "./streams/pino-streams.js";
import { captureMessage } from "./streams/redirect.js";
import type { PinoStream } from "./streams/stream-kinds.js";
import { type NamedLevel, Thresholds } from "./thresholds.js";

/**
 * Writes events through a pino logger of version 9.14 or later. Your pino redaction, hooks and serializers still apply.
 *
 * @example
 * import pino from "pino";
 * import { setProvider } from "slf4t";
 * import { PinoProvider } from "slf4t/pino";
 *
 * setProvider(new PinoProvider(pino({ level: "debug" }), { redact: ["password"] }));
 */
export class PinoProvider implements Provider {
  /** Always `"pino"`. */
  readonly name: string = "pino";
  /** The standard levels and pino's custom ones, whose numbers are multiplied by 100 if that keeps their order. */
  readonly levels: NamedLevels;
  /** The keys that this pino logger writes, such as `msg` and `err`. */
  readonly fieldKeys: FieldKeys;
  readonly #pino: PinoInstance;
  readonly #thresholds: Thresholds<NamedLevel>;
  readonly #loggerFor: (name: string) => Logger;

  /** `options` has slf4t's own `redact`, `maxDepth` and `maxSize`. Throws if `pino` or an option is invalid. */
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

    const thresholds = new Thresholds(pino, pinoLevels);
    this.#thresholds = thresholds;
    const streams = new PinoStreams(pino);
    const log = (event: LogEvent): void => writer.write(event, streams.methodFor(thresholds.pinoLevelOf(event.level)));
    addMessagePreview(this, (event) => {
      const { method } = thresholds.pinoLevelOf(event.level);
      return captureMessage(method, layout.messageKey, (capturing) => writer.write(event, capturing));
    });
    this.#loggerFor = createLoggerCache((name) =>
      createLogger({ name, provider: this, isLevelEnabled: thresholds.checkFor(name), log }),
    );
  }

  /** The logger whose lines have no `logger` key. */
  getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  /** The logger whose lines have `name` under the key `logger`. */
  getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }

  /** The level in force for the logger `name`: the nearest that was set by name, or else pino's. `Infinity` is off. */
  getLevel(name: string): Level {
    return this.#thresholds.get(name);
  }

  /**
   * Sets the level of the logger `name` and those below it, which may be lower than pino's. `null` lets them inherit
   * again. For the root logger it sets pino's own `level`, to the next one above if pino has no name for `level`.
   *
   * @example
   * import pino from "pino";
   *
   * const provider = new PinoProvider(pino());
   * provider.setLevel("shop/db", "debug");
   */
  setLevel(name: string, level: LevelLike | null): void {
    if (typeof name !== "string") throw invalidOption("logger name", name, 'a string, such as "shop/db" or "ROOT"');
    this.#thresholds.set(name, level === null ? undefined : parseThreshold(level, this.levels));
  }

  /** Resolves when pino's destinations have written what they hold. A failure is a warning on stderr. */
  flush(): void | Promise<void> {
    return flushDestination(settingOf(this.#pino, "stream") as PinoStream).catch((thrown) =>
      notice(`pino failed to flush: ${messageOf(thrown)}`),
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
