import type { LogEvent } from "@slf4t/api";
import { errorKeyOf, mapTextArguments } from "@slf4t/api/internal/events";
import type { Resolver, ValueRules } from "@slf4t/api/spi";
import { isDeferredText, isError, isObject, readErrorRecord, Secrets, threw, ValueWalk } from "@slf4t/values";
import { type PinoInstance, type PinoSettings, type Redactor, settingKey, settingOf } from "../pino-instance.js";
import { maskQuotes, maskQuotesInErrors, secretsBetween } from "../quoted-secrets.js";
import { isStandardForErrors, keepErrorClass, type Serializer, serialize } from "../serializer.js";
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
export class PinoRedaction {
  /** Whether any field has a serializer to run. */
  readonly hasSerializers: boolean;
  /** Whether one of pino's paths may lead into the event's error. */
  readonly isErrorRedacted: boolean;
  /** The serializers and redactors that pino must still run, after this class has run the rest. */
  readonly remainder: Pick<PinoSettings, "serializers" | "stringifiers">;
  readonly #serializers = new Map<string, Serializer[]>();
  readonly #forErr: Serializer[] | undefined;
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
    // The field `error` is written under pino's key for errors, so the user may have meant either.
    const lists = [...Object.entries(all), [errorKey, forErrorKey], ["error", all.error, forErrorKey]];
    for (const [key, ...list] of lists as [string, ...(Serializer | undefined)[]][]) {
      const own = [...new Set(list)].filter((each): each is Serializer => !!each && !isStandardForErrors(each));
      if (own.length > 0) this.#serializers.set(key, own);
    }
    const forErr = new Set(["err", errorKey].flatMap((key) => this.#serializers.get(key) ?? []));
    this.#forErr = forErr.size > 0 ? [...forErr] : undefined;
    this.hasSerializers = this.#serializers.size > 0;
    this.#rules = rules;
    this.#errorKey = errorKey;

    const redactors = withErrorAlias(settingOf(pino, "stringifiers"));
    this.#redactors = redactors;
    this.#forAnyKey = redactors[settingKey(redactors, "wildcardFirst")];
    this.#forText = redactors[settingKey(redactors, "redactFmt")];
    this.isErrorRedacted = this.redactorsOf(["error", errorKey]).length > 0;
    const sparing = Reflect.ownKeys(redactors).map((key) => [key, skippingRedacted(redactors[key] as Redactor)]);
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

  /** The value that was logged under `key`, computed if it is deferred. */
  original(key: string, given: unknown, resolution: Resolution): unknown {
    const { evaluate, resolve } = resolution;
    const value = evaluate(given);
    if (!isDeferredText(value)) return value;
    const text = mapTextArguments(value, (arg) => this.inText(arg, resolution, key), evaluate);
    return new ValueWalk(this.#rules, resolve).plain(text, 0, this.#rules.redaction?.(key));
  }

  /** What the serializers for `key` make of the original value. */
  serialized(key: string, given: unknown, resolution: Resolution): unknown {
    // An Error under `err` may be written under pino's key for errors too.
    const serializers = key === "err" && isError(given) ? this.#forErr : this.#serializers.get(key);
    if (!serializers) return given;
    let value = this.original(key, given, resolution);
    const original = value;
    for (const serializer of serializers) if (value !== undefined) value = serialize(serializer, value);
    return isError(original) && !isError(value) ? maskQuotes(value, this.#providerSecrets(key, original)) : value;
  }

  /** What pino's redaction masks inside the event's error. */
  secretsOf(event: LogEvent, resolution: Resolution): Secrets {
    const key = errorKeyOf(event.fields);
    const error = this.serialized(key, event.fields.get(key), resolution);
    const plain = new ValueWalk({ ...this.#rules, redaction: undefined }, resolution.resolve).plain(error, 0);
    const redactors = this.redactorsOf([key, this.#errorKey]);
    return secretsBetween(plain, this.#runRedactors(redactors, plain, error, resolution.resolve));
  }

  /** What the provider masks inside `error`. Once a serializer has made a record of it, the value rules cannot tell. */
  #providerSecrets(key: string, error: object): Secrets {
    const secrets = new Secrets();
    const masking = this.#rules.redaction?.(key);
    if (masking !== true) secrets.findInError(readErrorRecord(error), masking);
    return secrets;
  }

  /** The redaction of a field that has had each of `keys`. */
  redactorsOf(keys: readonly string[]): Redactor[] {
    const named = [...new Set(keys)].flatMap((key) => this.#redactors[key] ?? []);
    return named.length > 0 || !this.#forAnyKey ? named : [this.#forAnyKey];
  }

  /** Applies `redactors` to `plain`, which is `original` as plain data. Never throws. */
  redacted(redactors: readonly Redactor[], plain: unknown, original: unknown, resolve: Resolver): unknown {
    const hidden = this.#runRedactors(redactors, plain, original, resolve);
    return redactors.length > 0 ? maskQuotesInErrors(plain, hidden) : hidden;
  }

  /**
   * `redacted`, for the record of an error that holds only primitives. It gives `undefined` if there are paths for the
   * key `error` too, since they apply only if the field had that key.
   */
  redactedFlatError(record: object): Redacted | undefined {
    if (this.#errorKey !== "error" && this.#redactors.error) return undefined;
    const redactor = (this.#redactors[this.#errorKey] ?? this.#forAnyKey) as Redactor;
    return new Redacted(this.redacted([redactor], record, undefined, (value) => value));
  }

  #runRedactors(redactors: readonly Redactor[], plain: unknown, original: unknown, resolve: Resolver): unknown {
    try {
      return redactors.reduce((value, redactor) => redactAsPino(redactor, value, original, resolve), plain);
    } catch (thrown) {
      return threw(thrown);
    }
  }

  /**
   * Redacts an argument of formatted text, as pino does. `key` is the field that holds the text, if any. An Error is
   * redacted like the event's own. An object with nothing to redact is returned as it is.
   */
  inText(given: unknown, resolution: Resolution, key?: string): unknown {
    const { resolve } = resolution;
    const isLikeError = isError(given);
    const value = isLikeError ? this.serialized("error", given, resolution) : given;
    if (!this.#forText || !isObject(value)) return keepErrorClass(value, given);
    const keys = [...(key === undefined ? [] : [key]), ...(isLikeError ? ["error", this.#errorKey] : [])];
    const plain = new ValueWalk(this.#rules, resolve).plain(value, 0);
    const redactors = [this.#forText, ...(keys.length > 0 ? this.redactorsOf(keys) : [])];
    const hidden = this.redacted(redactors, plain, value, resolve);
    return keepErrorClass(isSame(plain, hidden) ? value : hidden, given);
  }
}

function skippingRedacted(redactor: Redactor): Redactor {
  return (value) => (value instanceof Redacted ? JSON.stringify(value) : redactor(value));
}

/** If a call has an Error too, its field `error` is renamed `_error`. The rules for `error` must apply to that name. */
function withErrorAlias<Table extends { error?: unknown }>(table: Table): Table {
  return bare(table.error ? { _error: table.error, ...table } : table);
}

/** pino looks each key up in these, and would find an inherited `toString`. Unlike `Object.create(null)`, this keeps look-ups fast. */
function bare<Table extends object>(table: Table): Table {
  return Object.setPrototypeOf({ ...table }, null);
}
