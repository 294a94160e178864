export { type Deferred, EXCLUDE, lazy, lazyFormat } from "@slf4t/values";
export { filtered, ignoreLevels, requireMaximalLevel } from "./event/filtered.js";
export { LogEvent, type LogEventParts } from "./event/log-event.js";
export { Fields } from "./fields/fields.js";
export type { FieldsSource } from "./fields/read-pairs.js";
export { Level, type LevelLike, levelName } from "./levels/level.js";
export { parseLevel } from "./levels/parse-level.js";
export type { Logger, Provider } from "./logger/logger.js";
export { getLoggerNames } from "./provider/logger-cache.js";
export { getProvider } from "./registry/current-provider.js";
export { flush } from "./registry/flush.js";
export { getLogger, getRootLogger, log } from "./registry/get-logger.js";
export { getLevel, setLevel } from "./registry/logger-levels.js";
export { getLoggerForCurrentModule } from "./registry/module-logger.js";
export {
  getAllProviders,
  isFallbackLogger,
  isFallbackProvider,
  registerProvider,
  setProvider,
  unregisterProvider,
} from "./registry/registry.js";
export { addContext } from "./scope/add-context.js";
export { bindContext } from "./scope/bind-context.js";
export { getContext } from "./scope/get-context.js";
export { withProvider } from "./scope/provider-scope.js";
export { withContext } from "./scope/with-context.js";
