/** The keys of an error's own text. */
export const ERROR_TEXTS: readonly string[] = ["name", "message", "stack"];

/** The keys under which an error holds other errors. `errors` holds an array of them. */
export const ERROR_LINKS: readonly string[] = ["cause", "errors", "error", "suppressed"];

/** What pino's standard serializer calls an error's `errors`. */
export const PINO_ERRORS_KEY = "aggregateErrors";

/** An error as plain data, as the value rules write it. */
export interface PlainError {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  readonly [key: string]: unknown;
}

export function isPlainError(value: unknown): value is PlainError {
  return ERROR_TEXTS.every((key) => typeof (value as PlainError | null | undefined)?.[key] === "string");
}

/** Where libraries that are older than `cause`, such as graphql, keep the error that they wrap. */
export const ORIGINAL_ERROR_KEY = "originalError";

/** Whether the value under `key` may be written as an error's cause. */
export function isCauseKey(key: PropertyKey): boolean {
  return key === "cause" || key === ORIGINAL_ERROR_KEY;
}
