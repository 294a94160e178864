import { notice } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";

const noticed = new WeakSet<object>();

/** Tells of the first failure of a user's function, and of no later one: it would likely come with every event. */
export function noticeOnce(culprit: object, consequence: string, thrown: unknown): void {
  if (noticed.has(culprit)) return;
  noticed.add(culprit);
  notice(`${consequence}: ${messageOf(thrown)}`);
}

/** Throws where a user's function was async. Nothing waits for its promise, whose rejection would end the program. */
export function refusePromise<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw new TypeError("It returned a promise. Use a function that is not async.");
}
