import { DELEGATE, type Delegating } from "../logger/delegate.js";
import type { AnyCoreLogger, CoreLogger, Logger, Provider } from "../logger/logger.js";
import { type OwnedCore, StandardLogger } from "../logger/standard-logger.js";
import { invalidOption } from "../options/check-options.js";
import { getProvider } from "../registry/current-provider.js";

/**
 * Makes a full logger from a core logger, or from a function that picks one anew for each call.
 *
 * @example
 * const logger = createLogger({
 *   name: "print",
 *   isLevelEnabled: (level) => level >= Level.Info,
 *   log: (event) => console.log(toJsonLine(resolveEvent(event))),
 * });
 */
export function createLogger(core: AnyCoreLogger | (() => AnyCoreLogger)): Logger {
  if (typeof core === "function") return new StandardLogger(delegateTo(core));
  if (typeof core?.log !== "function" || typeof core.isLevelEnabled !== "function") {
    throw invalidOption("core logger", core, "an object with name, isLevelEnabled and log");
  }
  return new StandardLogger(core.provider ? (core as OwnedCore) : delegateTo(() => core));
}

function delegateTo(select: () => AnyCoreLogger): OwnedCore & Delegating {
  return {
    get [DELEGATE]() {
      return select() as CoreLogger;
    },
    get name() {
      return select().name;
    },
    get provider() {
      return (select().provider as Provider | undefined) ?? getProvider();
    },
    isLevelEnabled: (level) => select().isLevelEnabled(level),
    log: (event, caller) => select().log(event, caller),
  };
}
