import { ROOT_NAME } from "../naming/root-name.js";
import type { CoreLogger, Provider } from "./logger.js";

/** The key of `Delegating`. Copies of the API unwrap each other's loggers, so it is part of the shared protocol. */
export const DELEGATE = Symbol.for("slf4t.core");

/** A logger that may do no more than pass its events on. */
export interface Delegating {
  /** The core logger that gets them at this moment, unchanged. There is none if the logger adds fields. */
  readonly [DELEGATE]: CoreLogger | undefined;
}

/** The core logger that `provider` has for a name, without the `Logger` around it, which would check the level again. */
export function coreLoggerOf(provider: Provider, name: string): CoreLogger {
  const logger = name === ROOT_NAME ? provider.getRootLogger() : provider.getLogger(name);
  return (logger as Partial<Delegating>)[DELEGATE] ?? logger;
}

/** The backend's own core logger that `logger` leads to at this moment. A logger with bound fields is returned as it is. */
export function unwrapLogger(logger: CoreLogger): CoreLogger {
  const delegate = (logger as Partial<Delegating>)[DELEGATE];
  return delegate ? unwrapLogger(delegate) : logger;
}
