import { isError } from "@slf4t/values";

/** The key of an event's error: `error`, or `err` if there is no such field and `err` holds an Error. */
export function errorKeyOf(fields: { get(key: string): unknown }): "error" | "err" {
  return fields.get("error") === undefined && isError(fields.get("err")) ? "err" : "error";
}
