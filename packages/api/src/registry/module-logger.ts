import type { Logger } from "../logger/logger.js";
import { fileOfCall } from "../naming/call-stack.js";
import { moduleNameOf, pathOfModule } from "../naming/module-name.js";
import { getLogger, getRootLogger } from "./get-logger.js";

/**
 * The logger named after the calling module, such as `shop/checkout` for `src/checkout.ts` in the package `shop`.
 * In a browser, and in a bundle that holds slf4t itself, modules cannot be told apart, and it is the root logger.
 */
export function getLoggerForCurrentModule(meta?: { readonly url?: string }): Logger {
  const path = pathOfModule(meta?.url ?? fileOfCall(getLoggerForCurrentModule));
  const isBundled = path === pathOfModule(fileOfCall());
  return path === undefined || isBundled ? getRootLogger() : getLogger(moduleNameOf(path));
}
