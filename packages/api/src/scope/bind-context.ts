import { invalidOption } from "../options/check-options.js";
import { scopeStorage } from "./scope-storage.js";

/**
 * Binds `fn` to the current context, backlog and provider scope. Queues, pools and emitters call a function in the
 * context of whoever triggers it, which may be another request. `this`, the arguments and the result pass through.
 *
 * @example
 * declare const queue: { add(job: () => void): void };
 * queue.add(bindContext(() => log.info("still in this request")));
 */
export function bindContext<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  if (typeof fn !== "function") throw invalidOption("argument of bindContext", fn, "the function to run later");
  const storage = scopeStorage();
  const scope = storage.getStore() ?? {};
  function bound(this: This, ...args: Args): Result {
    return storage.run(scope, () => fn.apply(this, args));
  }
  // Express and test runners tell kinds of callbacks apart by their number of parameters.
  return Object.defineProperties(bound, { length: { value: fn.length }, name: { value: fn.name } });
}
