/** The kinds that `Symbol.toStringTag` or a built-in tag identifies. */
const TAGGED = ["Array", "Date", "Error", "Headers", "Map", "RegExp", "Set", "URL", "URLSearchParams"] as const;
const BOXES = ["BigInt", "Boolean", "Number", "String", "Symbol"];

/** The kinds of objects that the value rules and equality tell apart. */
export type Kind = (typeof TAGGED)[number] | "Object" | "boxed" | "bytes" | "opaque";

/** The kind of an object from any realm. Throws if a proxy does. */
export function kindOf(value: object): Kind {
  if (value instanceof Error) return "Error";
  const tag = tagOf(value);
  if (tag === "Object") return isStream(value) ? "opaque" : tag;
  if ((TAGGED as readonly string[]).includes(tag)) return tag as Kind;
  // From another realm, with a tag of its own.
  if (tag === "DOMException" || ("stack" in value && "message" in value)) return "Error";
  if (BOXES.includes(tag)) return "boxed";
  if (ArrayBuffer.isView(value) || tag.endsWith("ArrayBuffer")) return "bytes";
  // A tagged object with no enumerable keys is a built-in with internal state. A DOM node's keys are a framework's.
  const isOpaque = /^(Promise|Weak)|Stream$/.test(tag) || "nodeType" in value || Object.keys(value).length === 0;
  return isOpaque || isStream(value) ? "opaque" : "Object";
}

/** The kind of an object, and the `typeof` of anything else. */
export function kindOfValue(value: unknown): string {
  return isObject(value) ? kindOf(value) : typeof value;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** `Map` for `[object Map]`. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isStream(value: object): boolean {
  return typeof (value as NodeJS.ReadableStream).pipe === "function" && "on" in value;
}

/** The name of an object's class. */
export function typeNameOf(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name || "Object";
}

/** The bytes behind a value of the kind `bytes`. */
export function bytesOf(value: object): Uint8Array {
  const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as Uint8Array;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Whether `value` is an Error of any realm. Never throws. */
export function isError(value: unknown): value is object {
  try {
    return isObject(value) && kindOf(value) === "Error";
  } catch {
    return false;
  }
}
