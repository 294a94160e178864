import { snapshot } from "@slf4t/values/snapshot";

/** What lies beyond these is shared with the original. */
const MAX_DEPTH = 8;
const MAX_ITEMS = 10_000;

/** A copy of the records and arrays in `value`. Instances of classes, such as errors, stay themselves. */
export function copyBindings(value: unknown): unknown {
  let count = 0;
  return snapshot(value, { maxDepth: MAX_DEPTH, keep: (source) => !isData(source) || count++ > MAX_ITEMS });
}

function isData(value: object): boolean {
  if ("toJSON" in value || Symbol.toStringTag in value) return false;
  if (Array.isArray(value)) return value.length <= MAX_ITEMS;
  return (value.constructor === Object || Object.getPrototypeOf(value) === null) && !(Symbol.iterator in value);
}
