import { noticeOnce } from "@slf4t/api/internal/loggers";
import { isThenable } from "@slf4t/api/internal/scope";
import { messageOf } from "@slf4t/values";

/**
 * Wraps a user's callback to return `undefined` if it throws, returns a promise, or returns something that `check`
 * throws on. Warns only once, as it may fail for every request.
 */
export function guardCallback<Args extends unknown[], Result>(
  owner: string,
  option: string,
  callback: (...args: Args) => unknown,
  check: (result: unknown, ...args: Args) => Result,
): (...args: Args) => Result | undefined {
  const warnOnce = noticeOnce();
  return (...args) => {
    try {
      const result = callback(...args);
      if (!isThenable(result)) return check(result, ...args);
      // An unhandled rejection would crash the process.
      result.then(undefined, () => {});
      throw new TypeError("It returned a promise. Use a synchronous function.");
    } catch (thrown) {
      warnOnce(`the ${option} option of ${owner} failed, so the request is logged without it: ${messageOf(thrown)}`);
      return undefined;
    }
  };
}
