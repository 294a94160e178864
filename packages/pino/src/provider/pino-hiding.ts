import { mapTextArguments } from "@slf4t/api/internal/events";
import type { Resolver, ValueRules } from "@slf4t/api/spi";
import { isDeferredText, isObject, threw, ValueWalk } from "@slf4t/values";
import { isError } from "../is-error.js";
import { type PinoInstance, type PinoSettings, type Redactor, settingKey, settingOf } from "../pino-instance.js";
import { keepingError } from "../rebuild-error.js";
import { isStandardForErrors, type Serializer, serialize } from "../serializer.js";
import { isSame, redactAsPino } from "./redact-as-pino.js";
import type { Resolution } from "./resolution.js";

/** A value that has been through pino's redaction. A censor such as a hash must not see it again. */
export class Redacted {
  constructor(readonly value: unknown) {}

  toJSON(): unknown {
    return this.value;
  }
}

/** The ways in which a pino logger hides the value of a field: its serializers and its redaction. */
export class PinoHiding {
  /** Whether any field has a serializer to run. */
  readonly hasSerializers: boolean;
  /** What a logger is left to do, when its fields have been through this. */
  readonly remainder: Pick<PinoSettings, "serializers" | "stringifiers">;
  readonly #serializers = new Map<string, Serializer[]>();
  readonly #redactors: PinoSettings["stringifiers"];
  readonly #forAnyKey: Redactor | undefined;
  readonly #forText: Redactor | undefined;
  readonly #rules: ValueRules;
  readonly #errorKey: string;

  constructor(pino: PinoInstance, rules: ValueRules) {
    const [all, messageKey, errorKey] = [
      withErrorAlias(settingOf(pino, "serializers")),
      settingOf(pino, "messageKey"),
      settingOf(pino, "errorKey"),
    ];
    const forErrorKey = all[errorKey] ?? all.err;
    // The field `error` stands under pino's key for errors, so the user may have meant either.
    const lists = [...Object.entries(all), [errorKey, forErrorKey], ["error", all.error, forErrorKey]];
    for (const [key, ...list] of lists as [string, ...(Serializer | undefined)[]][]) {
      const own = [...new Set(list)].filter((each): each is Serializer => !!each && !isStandardForErrors(each));
      if (own.length > 0) this.#serializers.set(key, own);
    }
    this.hasSerializers = this.#serializers.size > 0;
    this.#rules = rules;
    this.#errorKey = errorKey;

    const redactors = withErrorAlias(settingOf(pino, "stringifiers"));
    this.#redactors = redactors;
    this.#forAnyKey = redactors[settingKey(redactors, "wildcardFirst")];
    this.#forText = redactors[settingKey(redactors, "redactFmt")];
    const sparing = Reflect.ownKeys(redactors).map((key) => [key, sparingRedacted(redactors[key] as Redactor)]);
    this.remainder = {
      serializers: bare({ [messageKey]: all[messageKey] }),
      stringifiers: bare(Object.fromEntries(sparing)),
    };
  }

  get hasRedaction(): boolean {
    return this.#forText !== undefined;
  }

  isSerialized(key: string): boolean {
    return this.#serializers.has(key);
  }

  /** The value that was logged under `key`, as pino can take it: one that is deferred is worked out. */
  original(key: string, given: unknown, resolution: Resolution): unknown {
    const { settle, resolve } = resolution;
    const value = settle(given);
    if (!isDeferredText(value)) return value;
    const text = mapTextArguments(value, (arg) => this.inText(arg, resolution, key), settle);
    return new ValueWalk(this.#rules, resolve).plain(text, 0, this.#rules.redaction?.(key));
  }

  /** What the serializers for `key` make of the original value. */
  serialized(key: string, given: unknown, resolution: Resolution): unknown {
    const serializers = this.#serializers.get(key);
    if (!serializers) return given;
    let value = this.original(key, given, resolution);
    for (const serializer of serializers) if (value !== undefined) value = serialize(serializer, value);
    return value;
  }

  /** Whether a path of pino's starts with `key` itself, not with a wildcard. */
  isNamed(key: string): boolean {
    return key in this.#redactors;
  }

  /** The redaction of a field that has had each of `keys`. */
  redactorsOf(keys: readonly string[]): Redactor[] {
    const named = [...new Set(keys)].flatMap((key) => this.#redactors[key] ?? []);
    return named.length > 0 || !this.#forAnyKey ? named : [this.#forAnyKey];
  }

  /** `plain`, which the rules for values made of `original`, through `redactors`. Never throws. */
  redacted(redactors: readonly Redactor[], plain: unknown, original: unknown, resolve: Resolver): unknown {
    try {
      return redactors.reduce((value, redactor) => redactAsPino(redactor, value, original, resolve), plain);
    } catch (thrown) {
      return threw(thrown);
    }
  }

  /**
   * An object that is to be shown in a text, which pino searches as it does the fields. `key` is that of the field that
   * the text is. An Error is hidden as the event's own would be. With nothing to hide, the object stays itself.
   */
  inText(given: unknown, resolution: Resolution, key?: string): unknown {
    const { resolve } = resolution;
    const isLikeError = isError(given);
    const value = isLikeError ? this.serialized("error", given, resolution) : given;
    if (!this.#forText || !isObject(value)) return keepingError(value, given);
    const keys = [...(key === undefined ? [] : [key]), ...(isLikeError ? ["error", this.#errorKey] : [])];
    const plain = new ValueWalk(this.#rules, resolve).plain(value, 0);
    const redactors = [this.#forText, ...(keys.length > 0 ? this.redactorsOf(keys) : [])];
    const hidden = this.redacted(redactors, plain, value, resolve);
    return keepingError(isSame(plain, hidden) ? value : hidden, given);
  }
}

function sparingRedacted(redactor: Redactor): Redactor {
  return (value) => (value instanceof Redacted ? JSON.stringify(value) : redactor(value));
}

/** Beside a call's Error, the field `error` has moved aside to `_error`. What is meant for it follows it there. */
function withErrorAlias<Table extends { error?: unknown }>(table: Table): Table {
  return bare(table.error ? { _error: table.error, ...table } : table);
}

/** pino looks each key up in these, and would take `toString` for one. Made this way, they stay quick to search. */
function bare<Table extends object>(table: Table): Table {
  return Object.setPrototypeOf({ ...table }, null);
}
