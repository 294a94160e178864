import { getLogger, Level, type LevelLike, type Logger, parseLevel } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { checkOptionKeys } from "@slf4t/api/internal/options";
import { createUndo, type Undo } from "@slf4t/runtime";
import { eventOfConsoleCall } from "./console-call.js";
import { EchoGuard } from "./echo-guard.js";

/** The methods of the console that have a level of their own. */
type LevelMethod = "trace" | "debug" | "log" | "info" | "dir" | "dirxml" | "warn" | "error";

const DEFAULT_LEVELS: Record<LevelMethod, Level> = {
  trace: Level.Trace,
  debug: Level.Debug,
  log: Level.Info,
  info: Level.Info,
  dir: Level.Info,
  dirxml: Level.Info,
  warn: Level.Warn,
  error: Level.Error,
};

/** Node's `table` prints through `log`, but as text, in which no secret could be found any more. */
type Method = LevelMethod | "table";
type Print = (...args: unknown[]) => void;

/** Where the console's output goes. */
export interface ConsoleOptions {
  /** Default: the logger named `console`. */
  logger?: Logger | undefined;
  /** Other levels for some methods, such as `{ log: "debug" }`. */
  levels?: Partial<Record<LevelMethod, LevelLike>> | undefined;
}

const UNDONE = Symbol.for("slf4t.console");

/**
 * Routes `console.log` and the like to a logger until that is undone. Format verbs work as before; an Error and a record
 * among the other arguments become fields. What a provider prints still reaches the real console.
 *
 * @example
 * const undo = hookConsole({ levels: { log: "debug" } });
 * console.warn("low on stock", { sku: "A-1" }); // an event at Warn, with the field sku
 * undo();
 */
export function hookConsole(options: ConsoleOptions = {}): Undo {
  checkOptionKeys(options, ["logger", "levels"], "the options of hookConsole");
  checkOptionKeys(options.levels ?? {}, Object.keys(DEFAULT_LEVELS), "levels");
  const logger = checkLogger(options.logger ?? getLogger("console"));
  const target = console as unknown as Record<Method, Print & { [UNDONE]?: Print }>;
  const levelOf = (name: LevelMethod): Level =>
    parseLevel(options.levels?.[name] ?? DEFAULT_LEVELS[name], logger.provider.levels);
  const methods = ([...Object.keys(DEFAULT_LEVELS), "table"] as Method[])
    .map((name) => [name, levelOf(name === "table" ? "log" : name)] as const)
    // An edge runtime's console may lack some.
    .filter(([name]) => typeof target[name] === "function");
  const guard = new EchoGuard();

  const hooks = methods.map(([name, level]) => {
    const original = target[name];
    const hooked: (typeof target)[Method] = (...args) => {
      if (hooked[UNDONE] || guard.isEcho) return original.apply(target, args);
      if (!logger.isLevelEnabled(level)) return;
      guard.run(() => logger.log(eventOfConsoleCall(name, level, args, hooked), hooked));
    };
    target[name] = hooked;
    return { name, hooked, original };
  });

  return createUndo(() => {
    guard.release();
    for (const { name, hooked, original } of hooks) {
      // Under a later hook this one stays, and passes calls on, until that one is undone too.
      hooked[UNDONE] = original;
      for (let below = target[name][UNDONE]; below; below = target[name][UNDONE]) target[name] = below;
    }
  });
}
