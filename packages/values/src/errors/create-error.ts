import { withStackSettings } from "@slf4t/runtime";
import { defineValue } from "../objects/properties.js";
import { ERROR_LINKS, ERROR_TEXTS } from "./error-parts.js";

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
  // Collecting the frames would take longer than all the rest.
  const error = withStackSettings({ stackTraceLimit: 0 }, () => new Error());
  for (const key of Object.getOwnPropertyNames(error)) Reflect.deleteProperty(error, key);
  for (const [key, value] of Object.entries(properties)) {
    const isBuiltInPart = ERROR_TEXTS.includes(key) || key === "cause" || key === "errors";
    defineValue(error, key, value, !isBuiltInPart);
  }
  return Object.setPrototypeOf(error, prototype);
}

/** An Error of the class of `original` that has `properties`, and nothing else of `original` but its name. */
export function rebuildError(properties: Readonly<Record<string, unknown>>, original: object): Error {
  const defined = Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined));
  const error = createError(
    { name: (original as Error).name, message: "", ...defined },
    Object.getPrototypeOf(original),
  );
  // The class's own getters and toJSON may need private state, which the copy lacks.
  for (const key of ["toJSON", "stack", ...ERROR_LINKS]) {
    if (key in error && !Object.hasOwn(error, key)) defineValue(error, key, undefined, false);
  }
  return error;
}

/** Reads an error's name and message from the text before the frames of its stack. */
export function parseStack(stack: string): { name: string; message: string; stack: string } {
  const head = stack.split(/\n[ \t]+at /, 1)[0] as string;
  const [, name = "Error", message = head] = /^([\w$.]+)(?: \[\w+\])?(?:: |$)(.*)$/s.exec(head) ?? [];
  return { name, message, stack };
}
