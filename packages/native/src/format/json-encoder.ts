import type { LogEvent } from "@slf4t/api";
import {
  createResolver,
  type FieldKeys,
  type Layer,
  layerOf,
  type NamedLevels,
  pairsOf,
  type Redaction,
  type Resolver,
  resolveEvent,
  toJsonLine,
  type ValueRules,
} from "@slf4t/api/spi";
import { BoundedCache } from "./bounded-cache.js";
import { JsonEnvelope } from "./json-envelope.js";
import { escapeJson } from "./json-string.js";
import { JsonValues, keyText } from "./json-values.js";

/** What is known about the key of a field, whatever its value. */
interface FieldKey {
  readonly text: string;
  readonly stringText: string;
  readonly redaction: Redaction | true | undefined;
  /** Whether it may have to be renamed, which depends on the other keys. */
  readonly mayCollide: boolean;
}

/** A logger's bound fields, with all that cannot change encoded. It lives on their layer, and goes when they do. */
interface BoundFields {
  readonly encoder: JsonEncoder;
  readonly keys: readonly string[];
  /** The values that must be read for each event, each with the text between it and the one before. */
  readonly live: readonly { readonly before: string; readonly key: FieldKey; readonly value: unknown }[];
  readonly tail: string;
  readonly mayCollide: boolean;
}

/** How many layers below one are encoded for their own sake, so that sibling loggers share their parent's work. */
const SHARED_LAYERS = 4;

/**
 * Writes exactly `toJsonLine(resolveEvent(event))` and a line break, several times faster: the envelope, keys and
 * bound primitives are encoded once, and values go straight to text. Rare events, with a key that must be renamed or
 * a size near the limit, take that plain way.
 */
export class JsonEncoder {
  readonly #rules: ValueRules;
  readonly #keys: FieldKeys;
  readonly #levels: NamedLevels;
  readonly #envelope: JsonEnvelope;
  readonly #fieldKeys: BoundedCache<FieldKey>;
  readonly #unbound: BoundFields = { encoder: this, keys: [], live: [], tail: "", mayCollide: false };
  /** A character takes at most three bytes, so a line of this length is well within the size limit. */
  readonly #maxLength: number;

  constructor(rules: ValueRules, keys: FieldKeys, levels: NamedLevels) {
    this.#rules = rules;
    this.#keys = keys;
    this.#levels = levels;
    this.#envelope = new JsonEnvelope(keys, levels);
    this.#maxLength = Math.floor(Math.min(rules.maxSize / 8, 2 ** 26));
    const taken = [keys.level, keys.timestamp, keys.logger, keys.message];
    if (keys.error !== "error") taken.push(keys.error);
    this.#fieldKeys = new BoundedCache((key) => {
      const { later, laterString } = keyText(key === "error" ? keys.error : key);
      return {
        text: later,
        stringText: laterString,
        redaction: rules.redaction?.(key),
        mayCollide: taken.includes(key),
      };
    });
  }

  /** Pass `resolve` where the event is written in another format too. */
  encode(event: LogEvent, resolve?: Resolver): string {
    const layer = layerOf(event.fields);
    let bound = layer.parent ? this.#boundOf(layer.parent, SHARED_LAYERS) : this.#unbound;
    let { pairs } = layer;
    if (layer.parent && overrides(pairs, bound.keys)) {
      bound = this.#unbound;
      pairs = pairsOf(layer);
    }
    const envelope = this.#envelope.of(event);
    if (!envelope || bound.mayCollide || event.message.length > this.#maxLength) return this.#plain(event, resolve);

    let line = `${envelope}${escapeJson(event.message)}"`;
    let values: JsonValues | undefined;
    for (let at = 0; at < bound.live.length; at++) {
      const { before, key, value } = bound.live[at] as BoundFields["live"][number];
      values ??= this.#valuesOf(event, resolve);
      line += before + member(key, values.encode(value, key.redaction));
    }
    line += bound.tail;
    for (let at = 0; at < pairs.length && line.length <= this.#maxLength; at += 2) {
      const key = this.#fieldKeys.get(pairs[at] as string);
      if (key.mayCollide) return this.#plain(event, values?.resolve ?? resolve);
      const text = this.#constantMember(key, pairs[at + 1]);
      if (text !== undefined) line += text;
      else {
        values ??= this.#valuesOf(event, resolve);
        line += member(key, values.encode(pairs[at + 1], key.redaction));
      }
    }
    if (line.length > this.#maxLength || values?.isTooLong) return this.#plain(event, values?.resolve ?? resolve);
    return `${line}}\n`;
  }

  #plain(event: LogEvent, resolve: Resolver | undefined): string {
    return `${toJsonLine(resolveEvent(event, this.#rules, resolve), this.#keys, this.#levels)}\n`;
  }

  #valuesOf(event: LogEvent, resolve: Resolver | undefined): JsonValues {
    return new JsonValues(this.#rules, resolve ?? createResolver(event), this.#maxLength);
  }

  /** The text of a field whose value is a string, a finite number or a boolean. */
  #constantMember(key: FieldKey, value: unknown): string | undefined {
    if (key.redaction === true) return undefined;
    if (typeof value === "string") {
      return value.length <= this.#maxLength ? `${key.stringText}${escapeJson(value)}"` : undefined;
    }
    if (typeof value === "number") return Number.isFinite(value) ? key.text + value : undefined;
    return typeof value === "boolean" ? key.text + (value ? "true" : "false") : undefined;
  }

  #boundOf(layer: Layer, depth: number): BoundFields {
    const memo = layer.memo as BoundFields | undefined;
    return memo?.encoder === this ? memo : this.#bind(layer, depth);
  }

  #bind(layer: Layer, depth: number): BoundFields {
    let below = layer.parent && depth > 0 ? this.#boundOf(layer.parent, depth - 1) : undefined;
    if (below && overrides(layer.pairs, below.keys)) below = undefined;
    const pairs = below ? layer.pairs : pairsOf(layer);
    let { live, tail, mayCollide } = below ?? this.#unbound;
    const keys = below ? below.keys.slice() : [];
    const added: BoundFields["live"][number][] = [];
    for (let at = 0; at < pairs.length; at += 2) {
      const key = this.#fieldKeys.get(pairs[at] as string);
      const text = tail.length <= this.#maxLength ? this.#constantMember(key, pairs[at + 1]) : undefined;
      if (text === undefined) added.push({ before: tail, key, value: pairs[at + 1] });
      tail = text === undefined ? "" : tail + text;
      keys.push(pairs[at] as string);
      mayCollide ||= key.mayCollide;
    }
    if (added.length > 0) live = [...live, ...added];
    const bound = { encoder: this, keys, live, tail, mayCollide };
    layer.memo = bound;
    return bound;
  }
}

function member(key: FieldKey, json: string | undefined): string {
  return json === undefined ? "" : key.text + json;
}

/** Whether `pairs` may replace or remove one of `keys`. Where looking would be slow, merging is as good. */
function overrides(pairs: readonly unknown[], keys: readonly string[]): boolean {
  if (pairs.length * keys.length > 4096) return true;
  for (let at = 0; at < pairs.length; at += 2) {
    if (typeof pairs[at + 1] === "symbol" || keys.includes(pairs[at] as string)) return true;
  }
  return false;
}
