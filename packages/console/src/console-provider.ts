import { type LogEvent, levelName } from "@slf4t/api";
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
import { revivePlainErrors } from "@slf4t/values";

/** The options of `ConsoleProvider`. */
export interface ConsoleProviderOptions extends LevelOptions, ValueOptions {}

const KEYS = [...LEVEL_KEYS, ...VALUE_KEYS] satisfies (keyof ConsoleProviderOptions)[];

/**
 * The backend for browsers. It calls the console's method for the event's level with a label, the message, the fields
 * as an object and the error as an Error. Those are copies, as they were when logged, and redacted.
 */
export class ConsoleProvider extends BaseProvider {
  readonly #rules: ValueRules;

  /** Throws on a bad option. */
  constructor(options: ConsoleProviderOptions = {}) {
    checkOptionKeys(options, KEYS, "the options of ConsoleProvider");
    super("console", options);
    this.#rules = createValueRules(options);
  }

  protected write(event: LogEvent): void {
    const resolved = resolveEvent(event, this.#rules);
    const fields = new Map([...resolved.fields].map(([key, value]) => [key, revivePlainErrors(value)]));
    const error = fields.get("error");
    if (error instanceof Error) fields.delete("error");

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
