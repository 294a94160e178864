import { defineValue } from "../objects/properties.js";
import { ERROR_TEXTS } from "./error-parts.js";

const BUILT_IN = [Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

export function builtInErrorClass(name: string): ErrorConstructor | undefined {
  return BUILT_IN.find((each) => each.name === name) as ErrorConstructor | undefined;
}

/**
 * A real Error that has `properties` and no others. No constructor of the user's runs. Without a `prototype`, it is of
 * the built-in class that its `name` names, or a plain Error.
 */
export function createError(
  properties: Readonly<Record<string, unknown>>,
  prototype: object | null = (builtInErrorClass(properties.name as string) ?? Error).prototype,
): Error {
  const error = new Error();
  for (const key of Object.getOwnPropertyNames(error)) Reflect.deleteProperty(error, key);
  for (const [key, value] of Object.entries(properties)) {
    const isBuiltInPart = ERROR_TEXTS.includes(key) || key === "cause" || key === "errors";
    defineValue(error, key, value, !isBuiltInPart);
  }
  return Object.setPrototypeOf(error, prototype);
}

/** The parts of an error of which only the stack is left. The text before its frames gives the name and the message. */
export function parseStack(stack: string): { name: string; message: string; stack: string } {
  const head = stack.split(/\n[ \t]+at /, 1)[0] as string;
  const [, name = "Error", message = head] = /^([\w$.]+)(?: \[\w+\])?(?:: |$)(.*)$/s.exec(head) ?? [];
  return { name, message, stack };
}
