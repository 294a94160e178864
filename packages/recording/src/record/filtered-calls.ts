import { type Level, levelName } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import type { CompiledPattern } from "../pattern/compile-pattern.js";

/** The calls that a level has filtered out, by level and logger. */
export class FilteredCalls {
  readonly #loggersByLevel = new Map<Level, Set<string>>();

  add(logger: string, level: Level): void {
    const loggers = this.#loggersByLevel.get(level) ?? new Set();
    this.#loggersByLevel.set(level, loggers.add(logger));
  }

  /** Forgets those of one logger, or all. */
  clear(logger?: string): void {
    if (logger === undefined) this.#loggersByLevel.clear();
    else for (const loggers of this.#loggersByLevel.values()) loggers.delete(logger);
  }

  /** A call that `pattern` could have matched. */
  find(pattern: CompiledPattern): { level: Level; logger: string } | undefined {
    for (const [level, loggers] of this.#loggersByLevel) {
      const logger = pattern.allowsLevel(level) ? [...loggers].find(pattern.allowsLogger) : undefined;
      if (logger !== undefined) return { level, logger };
    }
    return undefined;
  }

  /** Says why `pattern` cannot be ruled out, if it asks for a level that a recorder's default level has filtered out. */
  explain(pattern: CompiledPattern, levels: NamedLevels): string | undefined {
    const call = pattern.source.level === undefined ? undefined : this.find(pattern);
    if (!call) return undefined;
    const name = levelName(call.level, levels);
    const wayOut = `Pass { level: "${name.toLowerCase()}" } or { strict: true }, or the level that production has.`;
    return `A ${name} call of ${call.logger} was not recorded, as it is below the recorder's default level. ${wayOut}`;
  }
}
