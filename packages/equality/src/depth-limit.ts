/** Deeper than any real value, and shallow enough for the call stack. */
export const MAX_COMPARED_DEPTH = 1000;

/** Thrown if values are nested too deeply to compare, as neither "equal" nor "not equal" would be true. */
export class DepthLimitError extends Error {
  override readonly name = "DepthLimitError";

  constructor(maxDepth: number) {
    super(`Cannot compare values that are nested more than ${maxDepth.toLocaleString("en-US")} levels deep.`);
  }
}

/** Whether `thrown` means that a comparison ran out of depth or of stack, and must not pass for a difference. */
export function isTooDeep(thrown: unknown): boolean {
  const { name, message } = Object(thrown) as Partial<Error>;
  return name === "DepthLimitError" || /^(Maximum call stack|too much recursion)/.test(String(message));
}
