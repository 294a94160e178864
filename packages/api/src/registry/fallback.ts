import { BASIC_RULES, createResolver } from "@slf4t/values";
import { avoidKeys, DEFAULT_FIELD_KEYS } from "../event/field-keys.js";
import { builtInParts } from "../event/line-entries.js";
import type { LogEvent } from "../event/log-event.js";
import { resolveValues } from "../event/resolve-event.js";
import { Level, STANDARD_LEVELS } from "../levels/level.js";
import { printError } from "../logger/error-stream.js";
import type { Logger, Provider } from "../logger/logger.js";
import { routing } from "../logger/routing.js";
import { StandardLogger } from "../logger/standard-logger.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { createLoggerCache } from "../provider/logger-cache.js";

export const FALLBACK = Symbol.for("slf4t.fallback");

/** Used while no provider is registered, so that a library's events are not lost. */
export const fallbackProvider: Provider & { [FALLBACK]: true } = {
  [FALLBACK]: true,
  name: "fallback",
  levels: STANDARD_LEVELS,
  fieldKeys: DEFAULT_FIELD_KEYS,
  getLogger: createLoggerCache(
    (name): Logger =>
      new StandardLogger({
        name,
        provider: fallbackProvider,
        isLevelEnabled: (level) => level >= (routing.fallbackLevels?.get(name) ?? Level.Info),
        log,
      }),
  ),
  getRootLogger: () => fallbackProvider.getLogger(ROOT_NAME),
};

function log(event: LogEvent): void {
  const resolved = resolveValues(event, BASIC_RULES, createResolver(event));
  const builtIn = builtInParts(resolved);
  const fields = Object.fromEntries(avoidKeys(resolved.fields, Object.keys(builtIn)));
  printError(JSON.stringify({ ...builtIn, ...fields }));
}
