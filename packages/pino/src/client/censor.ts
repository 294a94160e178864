import { invalidOption } from "@slf4t/api/internal/options";
import {
  ERROR_LINKS,
  isClassKey,
  isDeferred,
  isObject,
  kindOf,
  MASK,
  type Path,
  PINO_ERRORS_KEY,
  propertiesOf,
  rebuildError,
  representationOf,
  Secrets,
  threw,
} from "@slf4t/values";
import { maskQuotes } from "../quoted-secrets.js";
import { mapValue } from "./map-value.js";
import type { RedactOption } from "./pino-facade.js";
import { parsePath, pathsThrough } from "./redact-paths.js";

type Entry = readonly [key: unknown, value: unknown];
type Replace = (value: unknown, path: string[]) => unknown;

/** pino's `redact`, on values that are not yet written. It never changes what it is given. */
export class Censor {
  readonly #paths: readonly Path[];
  readonly #replace: Replace;

  constructor(option: RedactOption) {
    const { paths, censor = MASK, remove } = "paths" in Object(option) ? Object(option) : Object({ paths: option });
    if (!Array.isArray(paths)) throw invalidOption("redact", option, "an array of paths, or { paths, censor, remove }");
    this.#paths = paths.map(parsePath);
    this.#replace = remove === true ? () => undefined : typeof censor === "function" ? censor : () => censor;
  }

  field(key: string, value: unknown): unknown {
    const paths = pathsThrough(this.#paths, key);
    return paths.length === 0 || value === undefined ? value : new Search(this.#replace).at(value, paths, [key]);
  }

  /** What is censored inside `error`, if that is the field `err`. */
  secretsOf(error: object): Secrets {
    const search = new Search(this.#replace);
    search.at(error, pathsThrough(this.#paths, "err"), ["err"]);
    return search.secrets;
  }

  /** For an object in a message, which pino searches as it does the fields. */
  argument(value: unknown): unknown {
    return new Search(this.#replace).at(value, this.#paths, []);
  }

  /** `record` with its own properties censored, for its `toJSON` to read. */
  ownProperties(record: object): object {
    return new Search(this.#replace).inOwnProperties(record, this.#paths, []);
  }
}

/** Enough for any value that fits into an event. */
const MAX_STEPS = 1_000_000;

/**
 * Follows paths through one value, as it will be written, and so also into Maps and Headers, which pino
 * does not write. Only what holds a match is copied. The rest keeps its identity, for a recorder to compare.
 */
class Search {
  readonly #replace: Replace;
  /** The errors that contain the current one. */
  readonly #outerErrors: object[] = [];
  #steps = 0;
  /** What has been censored inside the outermost of those errors. */
  secrets = new Secrets();

  constructor(replace: Replace) {
    this.#replace = replace;
  }

  at(value: unknown, paths: readonly Path[], trail: string[]): unknown {
    if (paths.length === 0) return value;
    if (isDeferred(value)) return mapValue(value, (late) => new Search(this.#replace).at(late, paths, trail));
    try {
      if (paths.some((path) => path.length === 0)) return this.#censor(value, trail);
      return isObject(value) ? this.#inside(value, paths, trail) : value;
    } catch (thrown) {
      return threw(thrown);
    }
  }

  inOwnProperties(record: object, paths: readonly Path[], trail: string[]): object {
    const entries = this.#entries(propertiesOf(record), paths, trail);
    return entries ? Object.setPrototypeOf(recordOf(entries), Object.getPrototypeOf(record)) : record;
  }

  #censor(value: unknown, trail: string[]): unknown {
    const censored = this.#replace(value, trail);
    const error = this.#outerErrors.at(-1);
    const isClassName = error && isClassKey(trail.at(-1) as string) && value === (error as Error).name;
    if (error && censored !== value && !isClassName) this.secrets.add(value);
    return censored;
  }

  #inside(given: object, paths: readonly Path[], trail: string[]): unknown {
    // pino censors an object before it asks its toJSON, which may show a property under another name.
    const value = "toJSON" in given && kindOf(given) === "Object" ? this.inOwnProperties(given, paths, trail) : given;
    const { shape, content } = representationOf(value);
    switch (shape) {
      case "replacement": {
        const censored = this.at(content, paths, trail);
        return censored === content ? value : censored;
      }
      case "list":
        return this.#entries(numbered(content), paths, trail)?.map(([, item]) => item) ?? value;
      case "map": {
        const entries = this.#entries(content, paths, trail);
        return entries ? new Map(entries) : value;
      }
      case "record": {
        const censor = (): unknown => {
          const entries = this.#entries(propertiesOf(content), paths, trail);
          return entries ? recordOf(entries) : value;
        };
        // A serializer may have made a record of an error.
        return "message" in content && "stack" in content ? this.#maskingQuotes(content, censor) : censor();
      }
      case "error":
        return this.#inError(value, content, paths, trail);
      default:
        return value;
    }
  }

  /** pino never writes a cause's properties, so users have no paths for them. An error's paths apply to the errors in it. */
  #inError(error: object, record: object, paths: readonly Path[], trail: string[]): unknown {
    if (this.#outerErrors.includes(error)) return "[Circular]";
    const links = ERROR_LINKS.map((key) => (key === "errors" ? [key, "*"] : [key]));
    const inherited = links.flatMap((link) => paths.map((path) => [...link, ...path]));
    const renamed = paths.filter(([key]) => key === PINO_ERRORS_KEY).map((path) => ["errors", ...path.slice(1)]);
    return this.#maskingQuotes(error, () => {
      const entries = this.#entries(propertiesOf(record), [...paths, ...inherited, ...renamed], trail);
      return entries ? rebuildError(recordOf(entries), error) : error;
    });
  }

  /** Runs `censor` on `error`. In the outermost error, whatever was censored is then masked in every text. */
  #maskingQuotes(error: object, censor: () => unknown): unknown {
    const isOutermost = this.#outerErrors.length === 0;
    if (isOutermost) this.secrets = new Secrets();
    this.#outerErrors.push(error);
    try {
      const censored = censor();
      return isOutermost ? maskQuotes(censored, this.secrets) : censored;
    } finally {
      this.#outerErrors.pop();
    }
  }

  /** The entries as censored, or `undefined` if that changes none. */
  #entries(given: Iterable<Entry>, paths: readonly Path[], trail: string[]): Entry[] | undefined {
    const entries: Entry[] = [];
    let isChanged = false;
    for (const [key, value] of given) {
      if (++this.#steps > MAX_STEPS) throw new RangeError("too large to redact");
      const name = isObject(key) ? "" : String(key);
      const rests = value === undefined ? [] : pathsThrough(paths, name);
      const censored = rests.length === 0 ? value : this.at(value, rests, [...trail, name]);
      isChanged ||= !Object.is(censored, value);
      entries.push([key, censored]);
    }
    return isChanged ? entries : undefined;
  }
}

function* numbered(items: Iterable<unknown>): Iterable<Entry> {
  let index = 0;
  for (const item of items) yield [index++, item];
}

function recordOf(entries: Entry[]): Record<string, unknown> {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined) as [string, unknown][]);
}
