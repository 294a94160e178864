import { checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import type { RequestKeys } from "./options.js";

/** The name under which each of a request's fields is logged. */
export type FieldNames = Readonly<Record<keyof RequestKeys, string>>;

const FIELDS: (keyof RequestKeys)[] = ["requestId", "method", "path", "status", "durationMs"];

/** Validates the `keys` option, and fills in the defaults. Two fields with one name would overwrite each other. */
export function resolveKeys(keys: RequestKeys = {}): FieldNames {
  checkOptionKeys(keys, FIELDS, "the keys option");
  const taken = new Set(["error", "aborted", ...FIELDS.filter((field) => keys[field] === undefined)]);
  for (const field of FIELDS) {
    const name = keys[field];
    if (name === undefined) continue;
    if (typeof name !== "string" || name === "") throw invalidOption(`keys.${field}`, name, "a non-empty string");
    if (taken.has(name)) throw invalidOption(`keys.${field}`, name, "a name that no other field of the request has");
    taken.add(name);
  }
  return withKeys(undefined, keys);
}

/** `names`, or else the default names, with those that `keys` sets replaced. */
export function withKeys(names: FieldNames | undefined, keys: RequestKeys = {}): FieldNames {
  return Object.fromEntries(FIELDS.map((field) => [field, keys[field] ?? names?.[field] ?? field])) as FieldNames;
}
