import { createValueRules, type Resolver } from "@slf4t/api/spi";
import {
  defineValue,
  ERROR_LINKS,
  isObject,
  kindOf,
  MASK,
  PINO_ERRORS_KEY,
  readProperty,
  representationOf,
  ValueWalk,
} from "@slf4t/values";
import type { Redactor } from "../pino-instance.js";

type Path = readonly string[];
type Data = Record<string, unknown>;

/**
 * `plain`, which the rules for values made of `original`, less all that `redactor` hides in either. The two differ
 * where the rules show more than pino, as of an error's cause, and where a toJSON renames what pino would have found.
 * pino does not tell its paths, so it is asked about each such place.
 */
export function redactAsPino(redactor: Redactor, plain: unknown, original: unknown, resolve: Resolver): unknown {
  /** What pino makes of `value`, were it to lie at `path`. */
  const ask = (path: Path, value: unknown): unknown => {
    const answer = parse(redactor(path.reduceRight((inner, key) => ({ [key]: inner }), value)));
    return path.reduce((outer, key) => (isObject(outer) ? (outer as Data)[key] : outer), answer);
  };

  const mend = (ours: unknown, given: unknown, path: Path): unknown => {
    const value = resolve(given);
    if (!isObject(value) || ours === undefined) return ours;
    const kind = kindOf(value);
    if (kind === "Error" && isObject(ours)) return mendError(ours as Data, value, path);
    if (kind !== "Object" && kind !== "Array") return ours;
    if ("toJSON" in value) return isTooLarge(value) ?? carryOver(ours, asJson(value), ask(path, value));
    if (isObject(ours)) for (const key of Object.keys(ours)) mendAt(ours as Data, value, key, [...path, key]);
    return ours;
  };

  const mendAt = (ours: Data, value: object, key: string, path: Path): void => {
    if (Object.hasOwn(value, key)) put(ours, key, mend(ours[key], readProperty(value, key), path));
  };

  /** pino writes no cause's properties, so nobody has listed their paths: what holds for an error holds for those in it. */
  const mendError = (ours: Data, error: object, path: Path): Data => {
    const record = representationOf(error).content as Data;
    if (isObject(ours.errors)) put(ours, "errors", ask([...path, PINO_ERRORS_KEY], ours.errors));
    for (const key of Object.keys(ours)) mendAt(ours, record, key, [...path, key]);
    for (const key of ERROR_LINKS) {
      if (key !== "errors") inherit(ours, record, key, path);
      else for (const index of keysOf(ours[key])) inherit(ours[key] as Data, Object(resolve(record[key])), index, path);
    }
    if (!("toJSON" in error) || isTooLarge(error)) return ours;
    const [open, hidden] = [asJson(error), ask(path, error)];
    const added = isObject(hidden) ? keysOf(open).filter((key) => !(key in error) && key in ours) : [];
    for (const key of added) put(ours, key, carryOver(ours[key], (open as Data)[key], (hidden as Data)[key]));
    return ours;
  };

  const inherit = (ours: Data, owner: object, key: string, path: Path): void => {
    if (isObject(ours[key])) put(ours, key, mend(ask(path, ours[key]), readProperty(owner, key), path));
  };

  /** pino knows no limit, and might never return. Gives the mark to write instead. */
  const isTooLarge = (value: object): string | undefined => {
    const walk = new ValueWalk(createValueRules(), resolve);
    walk.plain(value, 0);
    return walk.budget.hasCut ? walk.budget.mark : undefined;
  };

  return mend(ask([], plain), original, []);
}

/** `ours` with each change that pino's redaction made from `open` to `hidden`. */
function carryOver(ours: unknown, open: unknown, hidden: unknown): unknown {
  if (isSame(open, hidden) || isSame(ours, hidden)) return ours;
  if (!isObject(open) || !isObject(hidden)) return isObject(ours) || isSame(ours, open) ? hidden : MASK;
  for (const key of keysOf(ours)) {
    put(ours as Data, key, carryOver((ours as Data)[key], (open as Data)[key], (hidden as Data)[key]));
  }
  return ours;
}

/** JSON's own failure, at a cycle or a BigInt, stands for no difference to carry over. */
function asJson(value: object): unknown {
  const ancestors: unknown[] = [];
  return parse(
    JSON.stringify(value, function (this: unknown, _key, item) {
      ancestors.length = ancestors.indexOf(this) + 1;
      if (isObject(item) && ancestors.includes(item)) return "[Circular]";
      ancestors.push(item);
      return typeof item === "bigint" ? Number(item) : item;
    }),
  );
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function parse(json: string | undefined): unknown {
  return json === undefined ? undefined : JSON.parse(json);
}

function keysOf(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

/** Also for the key `__proto__`. */
function put(data: Data, key: string, value: unknown): void {
  defineValue(data, key, value, true);
}
