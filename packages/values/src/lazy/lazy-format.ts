import { fillVerbs } from "../text/format-text.js";
import { type Deferred, deferText } from "./deferred.js";

/**
 * Text that is formatted only if its event is logged, with the verbs of `util.format`: `%s %d %i %f %j %o %O %c %%`.
 * The provider's `redact` applies to the arguments.
 *
 * @example
 * log.debug("request sent", { summary: lazyFormat("%s %o", "GET", { accept: "text/html" }) });
 */
export function lazyFormat(format: string, ...args: unknown[]): Deferred {
  return deferText(fillVerbs, [format, ...args]);
}
