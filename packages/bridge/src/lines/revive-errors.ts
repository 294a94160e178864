import { PARSED_ERROR } from "@slf4t/equality/internal";
import { builtInErrorClass, createError, ERROR_LINKS, PINO_ERRORS_KEY, parseStack } from "@slf4t/values";

type JsonObject = Record<string, unknown>;

/** No backend writes an error deeper than this. */
const MAX_DEPTH = 1000;
const MAX_CLASSES = 1000;

const prototypes = new Map<string, object>();

/** The prototype of a class named `type`, which extends the built-in class of that name, or of the error's `name`. */
function prototypeFor(type: string, name: string): object {
  const base = builtInErrorClass(type) ?? builtInErrorClass(name) ?? Error;
  const key = `${base.name} ${type}`;
  let prototype = prototypes.get(key);
  if (!prototype) {
    ({ prototype } = Object.defineProperty(class extends base {}, "name", { value: type }));
    Object.defineProperty(prototype, PARSED_ERROR, { value: true });
    if (prototypes.size < MAX_CLASSES) prototypes.set(key, prototype);
  }
  return prototype;
}

/** Whether `text` has the frames of a stack, as V8, Java, Firefox or Safari write them. */
export function hasFrames(text: unknown): boolean {
  return typeof text === "string" && /\n[ \t]+at |^[^\s@]{0,200}@\S{1,500}:\d+:\d+$/m.test(text);
}

/** Under the error key, a message and a name are enough. Anywhere else it takes a stack with frames. */
function isError({ name, type, message, stack, stack_trace = stack }: JsonObject, isExpected: boolean): boolean {
  if (typeof message !== "string") return false;
  const names = [name, type].filter((each) => typeof each === "string");
  if (!isExpected) return names.length > 0 && hasFrames(stack_trace);
  return typeof stack_trace === "string" || names.some((each) => /(Error|Exception)$/.test(each));
}

/** slf4t writes `name`, and `type` if the class has another. pino and ECS write the class as `type`. */
function errorOf(written: JsonObject): Error {
  const { name, type, stack_trace, [PINO_ERRORS_KEY]: errors, ...rest } = written;
  // A `type` that equals the name is the error's own property, unless it comes first, as pino writes the class.
  const mayBeClass = type === name ? Object.keys(written)[0] === "type" : /^[A-Z][\w$]*$/.test(String(type));
  const isClass = typeof type === "string" && (name === undefined || mayBeClass);
  const className = isClass ? type : typeof name === "string" ? name : "Error";
  const properties: JsonObject = { name: name === undefined ? className : name, ...rest };
  if (type !== undefined && !isClass) properties.type = type;
  if (stack_trace !== undefined) properties["stack" in rest ? "stack_trace" : "stack"] = stack_trace;
  if (errors !== undefined) properties["errors" in rest ? PINO_ERRORS_KEY : "errors"] = errors;
  return createError(properties, prototypeFor(className, String(properties.name)));
}

/**
 * Parsed JSON, with each written error in it as an Error of a class of the written name. `isExpected` says that the
 * value stood where a line keeps its error. It changes `value`.
 */
export function reviveErrors(value: unknown, isExpected = false, depth = 0): unknown {
  if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return value;
  const object = value as JsonObject;
  const isList = Array.isArray(value);
  const isWrittenError = !isList && isError(object, isExpected);
  for (const [key, item] of Object.entries(object)) {
    const isLink = isWrittenError && (ERROR_LINKS.includes(key) || key === PINO_ERRORS_KEY);
    const revived = reviveErrors(item, isList ? isExpected : isLink, depth + 1);
    if (revived !== item) Object.defineProperty(object, key, { value: revived });
  }
  return isWrittenError ? errorOf(object) : value;
}

/** The error of a line that has only its stack. */
export function errorOfStack(stack: string): Error {
  return errorOf(parseStack(stack));
}
