import type { Resolver } from "@slf4t/api/spi";
import {
  DEFAULT_RULES,
  defineValue,
  ERROR_LINKS,
  isObject,
  kindOf,
  MASK,
  type Path,
  PINO_ERRORS_KEY,
  readProperty,
  representationOf,
  ValueWalk,
} from "@slf4t/values";
import type { Redactor } from "../pino-instance.js";

type Data = Record<string, unknown>;

/**
 * Applies `redactor` to `plain`, which is `original` as plain data. pino would see other keys in `original`: it skips
 * an error's cause, and it redacts before a toJSON renames things. pino does not expose its paths, so `redactor` is
 * run again at each such position.
 */
export function redactAsPino(redactor: Redactor, plain: unknown, original: unknown, resolve: Resolver): unknown {
  /** What pino makes of `value`, if it is at `path`. */
  const ask = (path: Path, value: unknown): unknown => {
    const answer = parse(redactor(path.reduceRight((inner, key) => ({ [key]: inner }), value)));
    return path.reduce((outer, key) => (isObject(outer) ? (outer as Data)[key] : outer), answer);
  };

  const redactBelow = (written: unknown, given: unknown, path: Path): unknown => {
    const value = resolve(given);
    if (!isObject(value) || written === undefined) return written;
    const kind = kindOf(value);
    if (kind === "Error" && isObject(written)) return redactError(written as Data, value, path);
    if (kind !== "Object" && kind !== "Array") return written;
    if ("toJSON" in value) return isTooLarge(value) ?? carryOver(written, asJson(value), ask(path, value));
    if (isObject(written))
      for (const key of Object.keys(written)) redactProperty(written as Data, value, key, [...path, key]);
    return written;
  };

  const redactProperty = (written: Data, value: object, key: string, path: Path): void => {
    if (Object.hasOwn(value, key)) put(written, key, redactBelow(written[key], readProperty(value, key), path));
  };

  /** pino never writes a cause's properties, so users have no paths for them. An error's paths apply to the errors in it. */
  const redactError = (written: Data, error: object, path: Path): Data => {
    const record = representationOf(error).content as Data;
    if (isObject(written.errors)) put(written, "errors", ask([...path, PINO_ERRORS_KEY], written.errors));
    for (const key of Object.keys(written)) redactProperty(written, record, key, [...path, key]);
    for (const key of ERROR_LINKS) {
      if (key !== "errors") inherit(written, record, key, path);
      else
        for (const index of keysOf(written[key]))
          inherit(written[key] as Data, Object(resolve(record[key])), index, path);
    }
    if (!("toJSON" in error) || isTooLarge(error)) return written;
    const [open, hidden] = [asJson(error), ask(path, error)];
    const added = isObject(hidden) ? keysOf(open).filter((key) => !(key in error) && key in written) : [];
    for (const key of added) put(written, key, carryOver(written[key], (open as Data)[key], (hidden as Data)[key]));
    return written;
  };

  const inherit = (written: Data, owner: object, key: string, path: Path): void => {
    if (isObject(written[key])) put(written, key, redactBelow(ask(path, written[key]), readProperty(owner, key), path));
  };

  /** pino knows no limit, and might never return. Gives the mark to write instead. */
  const isTooLarge = (value: object): string | undefined => {
    const walk = new ValueWalk(DEFAULT_RULES, resolve);
    walk.plain(value, 0);
    return walk.budget.hasCut ? walk.budget.mark : undefined;
  };

  return redactBelow(ask([], plain), original, []);
}

/** `written` with each change that pino's redaction made from `open` to `hidden`. */
function carryOver(written: unknown, open: unknown, hidden: unknown): unknown {
  if (isSame(open, hidden) || isSame(written, hidden)) return written;
  if (!isObject(open) || !isObject(hidden)) return isObject(written) || isSame(written, open) ? hidden : MASK;
  for (const key of keysOf(written)) {
    put(written as Data, key, carryOver((written as Data)[key], (open as Data)[key], (hidden as Data)[key]));
  }
  return written;
}

/** A JSON round trip that, like pino's, does not throw on a cycle or a BigInt. */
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
