import { invalidOption } from "@slf4t/api/internal/options";
import { nestScope, scopeStorage, whenSettled } from "@slf4t/api/internal/scope";
import { Backlog } from "./backlog.js";
import { type BacklogOptions, backlogSettingsOf } from "./options.js";

/**
 * Runs `fn`, and holds the events that it logs below the provider's level, also after an `await`. If `fn` throws, or
 * logs an event at `trigger` or above, the held events are written first, and later ones at once. Otherwise they are
 * discarded when `fn` ends. Returns what `fn` returns. Throws on a bad option.
 *
 * @example
 * ```ts
 * import { log } from "slf4t";
 * import { withBacklog } from "slf4t/compose";
 *
 * await withBacklog({}, async () => {
 *   log.debug("charging", { cents: 1250 }); // written only because of the error below
 *   log.error("card declined");
 * });
 * ```
 */
export function withBacklog<Result>(options: BacklogOptions, fn: () => Result): Result {
  const settings = backlogSettingsOf(options);
  if (typeof fn !== "function") throw invalidOption("function", fn, "a function, as in withBacklog({}, () => work())");
  const storage = scopeStorage();
  const outer = storage.getStore();
  const backlog = new Backlog(settings, outer);
  const scope = nestScope(outer, { backlog });
  return whenSettled(
    () => storage.run(scope, fn),
    (result) => {
      backlog.close();
      return result;
    },
    () => {
      storage.run(scope, () => backlog.flush());
      backlog.close();
    },
  );
}
