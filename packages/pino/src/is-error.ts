import { kindOfValue } from "@slf4t/values";

/** Whether `value` is an Error of any realm. One that cannot be read is none. */
export function isError(value: unknown): value is object {
  try {
    return kindOfValue(value) === "Error";
  } catch {
    return false;
  }
}
