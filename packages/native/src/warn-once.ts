import { notice } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";

const warned = new WeakSet<object>();

/** Warns about the first failure of a user's function only, since it is likely to fail on every event. */
export function warnOnce(callback: object, consequence: string, thrown: unknown): void {
  if (warned.has(callback)) return;
  warned.add(callback);
  notice(`${consequence}: ${messageOf(thrown)}`);
}

/** Throws if a user's function was async. Its rejection is handled, since an unhandled one would end the program. */
export function assertNotPromise<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw new TypeError("It returned a promise. Use a function that is not async.");
}
