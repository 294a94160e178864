import { FollowingCore } from "../logger/following-core.js";
import type { Provider } from "../logger/logger.js";
import { StandardLogger } from "../logger/standard-logger.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { createLoggerCache } from "./logger-cache.js";

const SELECT = Symbol.for("slf4t.select");

/** A provider that delegates to whichever one `select` gives. Its loggers ask again at each call. */
export function createProviderFacade(select: () => Provider): Provider {
  const getLogger = createLoggerCache((name) => new StandardLogger(new FollowingCore(name, select)));
  const facade = {
    [SELECT]: select,
    get name() {
      return select().name;
    },
    get levels() {
      return select().levels;
    },
    get fieldKeys() {
      return select().fieldKeys;
    },
    getLogger,
    getRootLogger: () => getLogger(ROOT_NAME),
  };
  return facade;
}

/** The provider behind any number of facades at this moment. */
export function unwrapProvider(provider: Provider): Provider {
  const select = (provider as { [SELECT]?: () => Provider })[SELECT];
  return select ? unwrapProvider(select()) : provider;
}
