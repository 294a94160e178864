import type { PlainValue } from "@slf4t/api/spi";
import { isObject } from "@slf4t/values";
import type { Body } from "./truth-line.js";

const ID_KEY = /(^|[_.-])(uu)?id$|[a-z]I[dD]$/;
const LONG_WORD = /[\w.:+-]{8,}/g;

/** Ids, tokens and times are long words with digits in them. */
function withoutGenerated(value: PlainValue): string {
  return String(value).replace(LONG_WORD, (word) => (/\d/.test(word) ? "" : word));
}

/** The paths, as `ignoreFields` takes them, of the values that differ and look as if each run made them anew. */
export function generatedPaths(stored: PlainValue | undefined, logged: PlainValue | undefined, path = ""): string[] {
  if (stored === logged || stored === undefined || typeof stored !== typeof logged) return [];
  if (isObject(stored) && isObject(logged)) {
    return Object.entries(stored).flatMap(([key, item]) =>
      generatedPaths(item, (logged as Body)[key], Array.isArray(stored) ? path : pathTo(path, key)),
    );
  }
  return ID_KEY.test(path) || withoutGenerated(stored) === withoutGenerated(logged as PlainValue) ? [path] : [];
}

function pathTo(parent: string, key: string): string {
  if (!/^[\w$-]+$/.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent === "" ? key : `${parent}.${key}`;
}
