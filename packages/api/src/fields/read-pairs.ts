import { createResolver, fieldsOf, firstOf, isObject, threw } from "@slf4t/values";
import { LAYER } from "./layer.js";

/** An object's own enumerable properties or those of its toJSON, or any iterable of pairs, such as a Map or Fields. */
export type FieldsSource = object | Iterable<readonly [string, unknown]>;

/** The keys and values that `source` has now, as one flat array. Never throws. */
export function readPairs(source: FieldsSource | null | undefined): readonly unknown[] {
  const pairs: unknown[] = [];
  try {
    const isPlain = !isObject(source) || (source.constructor === Object ? !("toJSON" in source) : LAYER in source);
    const record = isPlain ? source : fieldsOf(source, createResolver({}));
    if (record && Symbol.iterator in record) {
      const unique = new Map<string, unknown>();
      for (const [key, value] of firstOf(record as Map<unknown, unknown>)) unique.set(String(key), value);
      return [...unique].flat();
    }
    for (const key in record) {
      try {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this call away inside for-in, but not Object.hasOwn
        if (Object.prototype.hasOwnProperty.call(record, key)) pairs.push(key, record[key as keyof object]);
      } catch (thrown) {
        pairs.push(key, threw(thrown));
      }
    }
  } catch (thrown) {
    return ["fields", threw(thrown)];
  }
  return pairs;
}
