import { readProperty } from "@slf4t/values";

/** The mark of an error that was made from a line of a log. Of its class, only the name is known. */
export const READ_BACK = Symbol.for("slf4t.readBack");

export function isReadBack(value: object): boolean {
  return readProperty(value, READ_BACK) === true;
}
