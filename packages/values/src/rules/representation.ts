import { errorRecord } from "../errors/error-record.js";
import { bytesOf, isError, type Kind, kindOf, tagOf, typeNameOf } from "../objects/kind.js";
import { maskUrlPasswords } from "./credentials.js";
import { errorOfEvent, eventSummary } from "./dom-event.js";
import { firstOf } from "./first-pairs.js";
import { httpSummary } from "./http-summary.js";
import type { ValueRules } from "./value-rules.js";

/** What an object is written as, one level deep. Every writer knows these shapes, so a new kind of value needs only this file. */
export type Representation =
  /** A primitive that represents the whole object. */
  | { readonly shape: "leaf"; readonly content: unknown }
  /** The class's name, for an object whose state cannot be read. */
  | { readonly shape: "name"; readonly content: string }
  /** Another value, to be written in its place. */
  | { readonly shape: "replacement"; readonly content: unknown }
  | { readonly shape: "list"; readonly content: Iterable<unknown> }
  | { readonly shape: "map"; readonly content: Iterable<[unknown, unknown]> }
  /** An object whose own enumerable properties are written. */
  | { readonly shape: "record" | "error"; readonly content: object };

/** Throws if the object's own code does. */
export function representationOf(value: object): Representation {
  const kind = kindOf(value);
  return (usesToJson(value, kind) && byToJson(value)) || byKind(value, kind);
}

/** The properties to write for an error. There are none if `value` is no error, or cannot be read. */
export function readErrorRecord(value: unknown): object {
  try {
    return isError(value) ? errorRecord(value) : {};
  } catch {
    return {};
  }
}

/** Errors and Dates call toJSON in their own cases. The built-in toJSON of a Buffer, a URL or Bun's Headers is skipped. */
function usesToJson(value: object, kind: Kind): boolean {
  if (!(value as Date).toJSON || kind === "Error" || kind === "Date") return false;
  if (kind === "URL") return (value as URL).toJSON() !== String(value);
  if (kind === "bytes") return !("isBuffer" in value.constructor);
  const type = typeNameOf(value);
  return !(/^(Headers|URLSearchParams|FormData)$/.test(type) && type === tagOf(value));
}

function byKind(value: object, kind: Kind): Representation {
  switch (kind) {
    case "bytes":
      return { shape: "leaf", content: summarizeBytes(value) };
    case "Date":
      return { shape: "leaf", content: (value as Date).toJSON() ?? "Invalid Date" };
    case "RegExp":
      return { shape: "leaf", content: String(value) };
    case "URL":
      return { shape: "leaf", content: maskUrlPasswords(String(value)) };
    case "boxed":
      return { shape: "leaf", content: value.valueOf() };
    case "Error":
      return { shape: "error", content: errorRecord(value) };
    case "Headers":
    case "URLSearchParams":
      return asMultimap(value);
    case "Array":
    case "Set":
      return { shape: "list", content: value as unknown[] };
    case "Map":
      return { shape: "map", content: value as Map<unknown, unknown> };
    default:
      return asOtherObject(value, kind);
  }
}

function byToJson(value: object): Representation | undefined {
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== "function") return undefined;
  const result = toJSON.call(value);
  // A result that has the same toJSON, such as the object itself or a copy of it, has been through it already.
  return result?.toJSON === toJSON ? byKind(result, kindOf(result)) : { shape: "replacement", content: result };
}

function asOtherObject(value: object, kind: Kind): Representation {
  if (tagOf(value) === "FormData") return asMultimap(value);
  const replacement = httpSummary(value) ?? errorOfEvent(value) ?? eventSummary(value);
  if (replacement !== undefined) return { shape: "replacement", content: replacement };
  if (isCollection(value)) return { shape: "list", content: value };
  return kind === "opaque" ? { shape: "name", content: `[${typeNameOf(value)}]` } : { shape: "record", content: value };
}

/** Whether the contents can be read only by iteration. One-shot iterables do not count: logging would use them up. */
function isCollection(value: object): value is Iterable<unknown> {
  const iterate = (value as Iterable<unknown>)[Symbol.iterator];
  if (typeof iterate !== "function" || value.constructor === Object || Object.keys(value).length > 0) return false;
  const iterator = iterate.call(value);
  return iterator !== iterate.call(value);
}

/** A key that comes more than once, as `set-cookie` may, keeps all its values. */
function asMultimap(entries: object): Representation {
  const groups = new Map<unknown, unknown[]>();
  for (const [key, value] of firstOf(entries as URLSearchParams))
    groups.get(key)?.push(value) ?? groups.set(key, [value]);
  return { shape: "map", content: [...groups].map(([key, all]) => [key, all.length > 1 ? all : all[0]]) };
}

export function functionMark({ name }: { name: string }): string {
  return `[Function: ${name || "anonymous"}]`;
}

export function depthMark({ maxDepth }: ValueRules): string {
  return `[Cut: deeper than ${maxDepth} levels]`;
}

export function summarizeBytes(value: object): string {
  const bytes = bytesOf(value);
  const first = [...bytes.subarray(0, 16)].map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return `[${typeNameOf(value)}(${(value as Uint8Array).length ?? bytes.length}) ${first}]`;
}
