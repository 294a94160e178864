/** The families that an object's own tag names. */
const TAGGED = ["Array", "Date", "Error", "Headers", "Map", "RegExp", "Set", "URL", "URLSearchParams"] as const;
const BOXES = ["BigInt", "Boolean", "Number", "String", "Symbol"];

/** The families of objects that the value rules and equality tell apart. */
export type Kind = (typeof TAGGED)[number] | "Object" | "boxed" | "bytes" | "opaque";

/** Sorts an object into its family, whichever realm it comes from. Throws where a proxy does. */
export function kindOf(value: object): Kind {
  if (value instanceof Error) return "Error";
  const tag = tagOf(value);
  if (tag === "Object") return isStream(value) ? "opaque" : tag;
  if ((TAGGED as readonly string[]).includes(tag)) return tag as Kind;
  // From another realm, with a tag of its own.
  if (tag === "DOMException" || ("stack" in value && "message" in value)) return "Error";
  if (BOXES.includes(tag)) return "boxed";
  if (ArrayBuffer.isView(value) || tag.endsWith("ArrayBuffer")) return "bytes";
  // A tagged object with nothing to list is a built-in that keeps its state to itself. What a DOM node lists is a framework's.
  const isSealedOff = /^(Promise|Weak)|Stream$/.test(tag) || "nodeType" in value || Object.keys(value).length === 0;
  return isSealedOff || isStream(value) ? "opaque" : "Object";
}

/** The family of an object, and the `typeof` of anything else. */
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
