import { FollowingCore } from "../logger/following-core.js";
import type { Logger } from "../logger/logger.js";
import { StandardLogger } from "../logger/standard-logger.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { createLoggerCache } from "../provider/logger-cache.js";
import { getProvider } from "./current-provider.js";

const loggerFor = createLoggerCache((name) => new StandardLogger(new FollowingCore(name, getProvider)));

/**
 * The logger of a name, a class or an instance's class. It follows the provider that is current at each call, as
 * do the loggers derived from it, so it is safe to take when a module loads. An empty name is the root's.
 *
 * @example
 * const logger = getLogger("shop/checkout");
 * logger.info("paid", { orderId: 7 });
 */
export function getLogger(owner: string | object): Logger {
  const named = typeof owner === "object" ? owner?.constructor : owner;
  const name: unknown = typeof named === "function" ? named.name : named;
  if (typeof name === "string") return loggerFor(name || ROOT_NAME);
  throw new TypeError(`Unknown logger ${JSON.stringify(owner)}. Use a name, a class or an instance.`);
}

/** The logger named `ROOT`. */
export function getRootLogger(): Logger {
  return loggerFor(ROOT_NAME);
}

/**
 * The root logger, for scripts.
 *
 * @example
 * log.info("started", { port: 3000 });
 */
export const log: Logger = /* @__PURE__ */ getRootLogger();
