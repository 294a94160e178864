import { invalidOption } from "@slf4t/api/internal/options";
import { nestScope, scopeStorage, whenSettled } from "@slf4t/api/internal/scope";
import { Backlog } from "./backlog.js";
import { type BacklogOptions, backlogSettingsOf } from "./options.js";

/**
 * Holds the events of `fn`'s async scope that are under the provider's level, as they were when logged. At an event
 * from `trigger` up, or when `fn` throws, it writes them first, and later ones at once. Otherwise it forgets them when
 * `fn` has ended. Returns what `fn` does. Throws on a bad option.
 */
export function withBacklog<Result>(options: BacklogOptions, fn: () => Result): Result {
  const settings = backlogSettingsOf(options);
  if (typeof fn !== "function") throw invalidOption("function", fn, "the function whose events are to be held");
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
