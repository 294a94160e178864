import { readProperty } from "@slf4t/values";

/** Marks an error that was parsed from a log line. Only the name of its class is known. */
export const PARSED_ERROR = Symbol.for("slf4t.readBack");

export function isParsedError(value: object): boolean {
  return readProperty(value, PARSED_ERROR) === true;
}
