import { createError } from "../errors/create-error.js";
import { bytesOf, type Kind } from "../objects/kind.js";

/**
 * An object of the class of `source` with no items and no properties. Built-in content, such as a Date's time or a
 * Buffer's bytes, is in it. Gives `undefined` for what cannot be copied, and throws if `source` does.
 */
export function emptyCopy(source: object, kind: Kind): object | undefined {
  const prototype = Object.getPrototypeOf(source);
  const ofClass = (copy: object): object => Object.setPrototypeOf(copy, prototype);
  switch (kind) {
    case "Array":
      return ofClass([]);
    case "Map":
    case "Set":
      return Symbol.iterator in source ? ofClass(kind === "Map" ? new Map() : new Set()) : undefined;
    case "Date":
      return ofClass(new Date(Date.prototype.getTime.call(source)));
    case "RegExp":
      return ofClass(new RegExp(source as RegExp));
    case "Error":
      return createError({}, prototype);
    case "URL":
    case "URLSearchParams":
    case "Headers":
      return new prototype.constructor(source);
    case "bytes": {
      const type = (source as Uint8Array)[Symbol.toStringTag] as string;
      if (type === "SharedArrayBuffer") return undefined;
      const { buffer } = new Uint8Array(bytesOf(source));
      return ofClass(type === "ArrayBuffer" ? buffer : new globalThis[type as "Uint8Array"](buffer));
    }
    case "boxed":
      return undefined;
    default:
      return Object.create(prototype);
  }
}
