import type { PlainValue } from "@slf4t/api/spi";
import { followPath, isObject, type Path, splitPath } from "@slf4t/values";
import { type Body, BUILT_IN_KEYS } from "./truth-line.js";

/**
 * `value`, with what lies at each of `paths` replaced by what `other` has there, or by `null` with no `other`. A key
 * that either side lacks is left alone.
 */
function replaceAt(value: PlainValue, paths: readonly Path[], other?: PlainValue): PlainValue {
  if (paths.length === 0 || !isObject(value)) return value;
  const entries = Object.entries(value).map(([key, item]): [string, PlainValue] => {
    const hasTwin = isObject(other) && Object.hasOwn(other, key);
    if (other !== undefined && !hasTwin) return [key, item];
    const twin = hasTwin ? (other as Body)[key] : undefined;
    const inner = paths.flatMap((path) => followPath(path, key, Array.isArray(value)));
    return [key, inner.some((path) => path.length === 0) ? (twin ?? null) : replaceAt(item, inner, twin)];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Each entry as the key that it spells, and as a path. A field that is named like a built-in key has a `_` before it. */
function pathsOf(ignored: readonly string[], body: Body): Path[] {
  return ignored.flatMap((entry) => {
    const [first = entry, ...rest] = splitPath(entry);
    const isMoved = BUILT_IN_KEYS.includes(first) && Object.hasOwn(body, `_${first}`);
    return [[entry], [first, ...rest], ...(isMoved ? [[`_${first}`, ...rest]] : [])];
  });
}

/** `body`, with the ignored values of `stored`: what is then left to differ is what counts. */
export function adoptIgnored(body: Body, ignored: readonly string[], stored: Body): Body {
  return replaceAt(body, pathsOf(ignored, body), stored) as Body;
}

/** A text that two bodies share exactly when they agree in all but their key order and their ignored values. */
export function fingerprint(body: Body, ignored: readonly string[]): string {
  return canonical(replaceAt(body, pathsOf(ignored, body)));
}

function canonical(value: PlainValue): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key] as PlainValue)}`)}}`;
}
