/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/**
 * Runs `fn`, and reports how it ended: at once, or when the promise that it returns has settled. The caller gets what
 * `onResult` gives, or the same error, so a rejection that nobody handles stays unhandled.
 */
export function whenSettled<Result>(
  fn: () => Result,
  onResult: (result: unknown) => unknown,
  onError: (thrown: unknown) => void,
): Result {
  const rethrow = (thrown: unknown): never => {
    onError(thrown);
    throw thrown;
  };
  let result: Result;
  try {
    result = fn();
  } catch (thrown) {
    return rethrow(thrown);
  }
  return (isThenable(result) ? result.then(onResult, rethrow) : onResult(result)) as Result;
}
