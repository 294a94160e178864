import type { PlainValue } from "@slf4t/api/spi";
import type { Body } from "./truth-line.js";

/**
 * `value`, with what lies at each of `paths` replaced by what `other` has there, or by `null` with no `other`. A path
 * is a key, or keys joined by dots, in which `*` stands for any. A key that either side lacks is left alone.
 */
function replaceAt(value: PlainValue, paths: readonly string[], other?: PlainValue): PlainValue {
  if (paths.length === 0 || typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, item]): [string, PlainValue] => {
    const hasTwin = typeof other === "object" && other !== null && Object.hasOwn(other, key);
    if (other !== undefined && !hasTwin) return [key, item];
    const twin = hasTwin ? (other as Body)[key] : undefined;
    if (paths.includes(key) || paths.includes("*")) return [key, twin ?? null];
    const inner = paths.flatMap((path) => {
      const step = [`${key}.`, "*."].find((start) => path.startsWith(start));
      return step ? path.slice(step.length) : [];
    });
    return [key, replaceAt(item, inner, twin)];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** `body`, with the ignored values of `stored`: what is then left to differ is what counts. */
export function adoptIgnored(body: Body, ignored: readonly string[], stored: Body): Body {
  return replaceAt(body, ignored, stored) as Body;
}

/** A text that two bodies share exactly when they agree in all but their key order and their ignored values. */
export function fingerprint(body: Body, ignored: readonly string[]): string {
  return canonical(replaceAt(body, ignored));
}

function canonical(value: PlainValue): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key] as PlainValue)}`)}}`;
}
