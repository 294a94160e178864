import { Fields, lazy } from "@slf4t/api";
import { roleOf } from "@slf4t/api/internal/loggers";
import { createError, parseStack, readProperty } from "@slf4t/values";

const FRAME = /\n\s+at \S/;

/**
 * Reads `(message, ...rest, context?)` as Nest's own console logger does: a last string is the context, unless it is a
 * stack. A stack after the message becomes an Error again, so that backends treat it as one.
 */
export function readNestCall(given: readonly unknown[]): { args: unknown[]; context: string | undefined } {
  const [first, ...rest] = given;
  const last = rest.at(-1);
  const context = typeof last === "string" && !isStack(last) ? (rest.pop() as string) : undefined;
  // Nest's Logger fills the place of a stack that was not given.
  while (rest.length > 0 && rest.at(-1) === undefined) rest.pop();
  const hasError = (stack: string): boolean => given.some((arg) => readProperty(Object(arg), "stack") === stack);
  const others = rest.flatMap((arg) => (!isStack(arg) ? [arg] : hasError(arg) ? [] : [createError(parseStack(arg))]));
  return { args: [...withOwnMessage(first), ...others].map(messageOfFunction), context };
}

function isStack(arg: unknown): arg is string {
  return typeof arg === "string" && FRAME.test(arg);
}

/** Nest's first parameter is the message, so a record there names its text `message`. */
function withOwnMessage(first: unknown): unknown[] {
  if (roleOf(first) !== "record" || typeof readProperty(first as object, "message") !== "string") return [first];
  const fields = Fields.of(first as object);
  return fields.has("message") ? [fields.get("message"), fields.without("message")] : [first];
}

/** To Nest, a class stands for its name, and any other function for what it returns. */
function messageOfFunction(arg: unknown): unknown {
  if (typeof arg !== "function") return arg;
  return lazy(() => (Function.prototype.toString.call(arg).startsWith("class ") ? arg.name : arg()));
}
