import type { Logger } from "../logger/logger.js";
import { nameOfCallingModule } from "../naming/calling-module.js";
import type { NAME_KEY, TAKES_NAME_KEY } from "../naming/plugin-protocol.js";
import { getLogger } from "./get-logger.js";

/** A module's `import.meta`. */
interface ModuleMeta {
  /** The URL of the module. Default: that of the calling module, read from the stack. */
  readonly url?: string;
}

function moduleLogger(meta?: ModuleMeta): Logger {
  const given = (meta as { [NAME_KEY]?: string } | undefined)?.slf4tName;
  return getLogger(given ?? nameOfCallingModule(moduleLogger, meta?.url ?? undefined));
}

/**
 * The logger named after the calling module, such as `shop/checkout` for `src/checkout.ts` in the package `shop`.
 * A bundle needs the plugin from `slf4t/plugin/*` for that. Without it, this is the root logger or the package's.
 *
 * @example
 * const logger = getLoggerForCurrentModule();
 */
export const getLoggerForCurrentModule: (meta?: ModuleMeta) => Logger = /* @__PURE__ */ Object.assign(
  moduleLogger,
  // Spelled out, because a bundler keeps an object with a computed key even where nothing uses it.
  { takesSlf4tName: true } satisfies Record<typeof TAKES_NAME_KEY, true>,
);
