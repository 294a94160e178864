import { type LogEvent, lazy } from "@slf4t/api";
import { type Layer, layerOf, mapFieldValues, pairsOf } from "@slf4t/api/internal";
import {
  createLoggerCache,
  createResolver,
  ROOT_NAME,
  resolveEvent,
  uniqueEntries,
  type ValueRules,
} from "@slf4t/api/spi";
import { boundKeysOf, type PinoInstance, type PinoSettings, type Serializer, settingKey } from "../pino-instance.js";
import { PlainCheck, withType } from "./plain-check.js";

type Fields = Record<string, unknown>;
type Child = PinoInstance & Record<string, (fields: Fields, message: string) => void>;

/** What is kept on the layer of a logger's bound fields: the pino child that has them, where one can. */
interface Bound {
  readonly parent: Child;
  readonly fields?: Fields | undefined;
  readonly child?: Child;
}

/** Keys that pino drops from a child's bindings, or that an ordinary object cannot take. */
const AWKWARD_KEYS = ["serializers", "formatters", "customLevels", "hasOwnProperty", "__proto__", "socket"];

/** Hands events to pino as plain data under unique keys. */
export class PinoWriter {
  readonly loggerKey: string;
  readonly #settings: PinoSettings;
  readonly #rules: ValueRules;
  readonly #check: PlainCheck;
  readonly #reserved: readonly string[];
  /** The keys that cannot be passed on as they are. */
  readonly #special: ReadonlySet<string>;
  readonly #childFor: (name: string) => Child;

  constructor(pino: PinoInstance, settings: PinoSettings, rules: ValueRules) {
    const { levelKeys, timeKeys, messageKey, errorKey, nestedKey, serializers } = settings;
    const envelope = [...levelKeys, ...timeKeys, messageKey, ...boundKeysOf(pino)];
    this.loggerKey = envelope.includes("logger") ? "_logger" : "logger";
    this.#settings = settings;
    this.#rules = rules;
    this.#check = new PlainCheck(rules);
    this.#reserved = nestedKey ? [] : [...envelope, this.loggerKey];
    this.#special = new Set([...this.#reserved, ...serializers.keys(), ...AWKWARD_KEYS, errorKey]);
    if (serializers.has("err") || serializers.has(errorKey)) (this.#special as Set<string>).add("error");

    // The user's serializers run here, before the value rules, so pino must not run them or its own again.
    const keys = Object.keys(Reflect.get(pino, settingKey(pino, "serializers")) ?? {}).filter(
      (key) => key !== messageKey,
    );
    const base = pino.child({}, { serializers: Object.fromEntries(keys.map((key) => [key, undefined])) }) as Child;
    // pino looks each key up in this object, and would take `toString` or `constructor` for a redactor.
    const redactors = settingKey(pino, "stringifiers");
    Reflect.set(base, redactors, Object.assign(Object.create(null), Reflect.get(base, redactors)));
    this.#childFor = createLoggerCache((name) =>
      name === ROOT_NAME ? base : (base.child({ [this.loggerKey]: name }) as Child),
    );
  }

  write(event: LogEvent, method: string): void {
    const named = this.#childFor(event.logger);
    const layer = layerOf(event.fields);
    const bound = layer.parent && this.#boundOf(layer.parent, named);
    const child = bound?.child && !overrides(layer.pairs, bound.fields as Fields) ? bound.child : undefined;
    const fields = this.#quickFields(child ? layer.pairs : pairsOf(layer), event.message.length);
    if (fields) (child ?? named)[method]?.(fields, event.message);
    else this.#writeResolved(event, named, method);
  }

  /** Bound fields get a pino child when they are used a second time: for one event, it would not pay. */
  #boundOf(layer: Layer, parent: Child): Bound {
    const memo = layer.memo as Bound | undefined;
    if (memo?.parent !== parent) layer.memo = { parent };
    else if (!("fields" in memo)) {
      const pairs = pairsOf(layer);
      const isConstant = pairs.every((item, at) =>
        at % 2 === 0 ? /^[\w.-]+$/.test(item as string) && item !== "error" : typeof item !== "object",
      );
      const canBind = isConstant && !this.#settings.readsFields && !this.#settings.nestedKey;
      const fields = canBind ? this.#quickFields(pairs, 0) : undefined;
      layer.memo = fields ? { parent, fields, child: parent.child(fields) } : { parent, fields };
    }
    return layer.memo as Bound;
  }

  /** The fields as they are, where the value rules would change nothing in them. That saves copying each value. */
  #quickFields(pairs: readonly unknown[], messageLength: number): Fields | undefined {
    if (this.#rules.redaction) return undefined;
    const fields: Fields = {};
    let room = this.#check.maxLength - messageLength;
    for (let at = 0; at < pairs.length && room >= 0; at += 2) {
      const key = pairs[at] as string;
      if (this.#special.has(key)) return undefined;
      const value = key === "error" ? this.#check.flatError(pairs[at + 1]) : pairs[at + 1];
      room = this.#check.spend(value, room - key.length);
      fields[key === "error" ? this.#settings.errorKey : key] = value;
    }
    return room >= 0 ? fields : undefined;
  }

  #writeResolved(event: LogEvent, child: Child, method: string): void {
    const { errorKey, serializers } = this.#settings;
    const resolve = createResolver(event);
    const serializerOf = (key: string): Serializer | undefined =>
      key === "error" || key === errorKey
        ? (serializers.get(errorKey) ?? serializers.get(key) ?? serializers.get("err"))
        : serializers.get(key);
    const serialized = mapFieldValues(event, (given, key) => {
      const [serializer, value] = [serializerOf(key), resolve(given)];
      return serializer && value !== undefined ? lazy(() => serializer(value as never)) : value;
    });
    const { fields, message } = resolveEvent(serialized, this.#rules, resolve);
    // pino takes an object with these three keys for a request, and would replace it.
    const isRequestLike = fields.has("method") && fields.has("headers") && fields.has("socket");
    const record = Object.fromEntries(
      uniqueEntries(fields, isRequestLike ? [...this.#reserved, "socket"] : this.#reserved, errorKey),
    );
    const source = fields.has("error") ? "error" : errorKey;
    if (fields.has(source) && !serializerOf(source))
      record[errorKey] = withType(record[errorKey], resolve(event.fields.get(source)));
    child[method]?.(record, message);
  }
}

function overrides(pairs: readonly unknown[], fields: Fields): boolean {
  for (let at = 0; at < pairs.length; at += 2) if (Object.hasOwn(fields, pairs[at] as string)) return true;
  return false;
}
