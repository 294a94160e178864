import { type LogEvent, levelName } from "@slf4t/api";
import { errorKeyOf } from "@slf4t/api/internal/events";
import { consoleMethodOf, LEVEL_KEYS } from "@slf4t/api/internal/loggers";
import { checkOptionKeys, VALUE_KEYS } from "@slf4t/api/internal/options";
import {
  BaseProvider,
  createValueRules,
  type LevelOptions,
  ROOT_NAME,
  resolveEvent,
  type ValueOptions,
  type ValueRules,
} from "@slf4t/api/spi";
import { drainStandardStreams } from "@slf4t/runtime";
import { revivePlainErrors } from "@slf4t/values";

/** The options of `ConsoleProvider`. */
export interface ConsoleProviderOptions extends LevelOptions, ValueOptions {}

/**
 * The backend for browsers. It calls the console's method for the event's level with a label, the message, the fields
 * as an object and the error as an Error. The console gets redacted copies, made at the time of the call.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { ConsoleProvider } from "slf4t/console";
 *
 * setProvider(new ConsoleProvider({ level: "warn", levels: { "shop/cart": "debug" } }));
 * ```
 */
export class ConsoleProvider extends BaseProvider {
  readonly #rules: ValueRules;

  /** Throws on a bad option. */
  constructor(options: ConsoleProviderOptions = {}) {
    checkOptionKeys(options, [...LEVEL_KEYS, ...VALUE_KEYS], "the options of ConsoleProvider");
    super("console", options);
    this.#rules = createValueRules(options);
  }

  /**
   * Resolves when stdout and stderr have written what the console has queued. In a browser there is nothing to wait
   * for.
   */
  flush(): void | Promise<void> {
    return drainStandardStreams();
  }

  /** Passes the event to the console. */
  protected write(event: LogEvent): void {
    const resolved = resolveEvent(event, this.#rules);
    const fields = new Map([...resolved.fields].map(([key, value]) => [key, revivePlainErrors(value)]));
    const errorKey = errorKeyOf(event.fields);
    const error = fields.get(errorKey);
    if (error instanceof Error) fields.delete(errorKey);

    const args: unknown[] = [this.#labelOf(resolved), resolved.message];
    if (fields.size > 0) args.push(Object.fromEntries(fields));
    if (error instanceof Error) args.push(error);
    console[consoleMethodOf(event.level)](...args);
  }

  /** The console reads its first argument as a format. With the label there, the message stays text. */
  #labelOf({ level, logger }: LogEvent): string {
    const name = levelName(level, this.levels);
    return (logger === ROOT_NAME ? name : `${name} [${logger}]`).replaceAll("%", "%%");
  }
}
