import { fillVerbs } from "../text/format-text.js";
import { type Deferred, deferText } from "./deferred.js";

/** Text that is formatted only when it is needed, with the verbs of `util.format`: `%s %d %i %f %j %o %O %c %%`. */
export function lazyFormat(format: string, ...args: unknown[]): Deferred {
  return deferText(fillVerbs, [format, ...args]);
}
