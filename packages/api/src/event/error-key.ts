import { isObject, kindOf } from "@slf4t/values";

/** The key of an event's error: `error`, or `err` if there is no such field and `err` holds an Error. */
export function errorKeyOf(fields: { get(key: string): unknown }): "error" | "err" {
  try {
    const err = fields.get("error") === undefined && fields.get("err");
    return isObject(err) && kindOf(err) === "Error" ? "err" : "error";
  } catch {
    // A revoked proxy is no Error.
    return "error";
  }
}
