import type { LogEvent } from "@slf4t/api";
import {
  errorKeyOf,
  type Layer,
  LayerCache,
  layerOf,
  mergeIfShadowing,
  pairsOf,
  redactMessage,
} from "@slf4t/api/internal/events";
import { type Resolver, resolveEvent, type ValueRules } from "@slf4t/api/spi";
import { ValueWalk } from "@slf4t/values";
import { isConstant } from "../base-fields.js";
import { BoundedCache } from "../bounded-cache.js";
import type { Encoder } from "../format/encoder.js";
import { ByteBuffer, type Encoded, encode } from "../output/byte-buffer.js";
import { describeKey, type FieldKey } from "./field-key.js";
import { addErrorField } from "./json-error-field.js";
import { JsonHeader } from "./json-header.js";
import { JsonLine } from "./json-line.js";
import { addPrimitive } from "./json-primitives.js";
import { JsonValues } from "./json-values.js";
import type { LineLayout } from "./line-layout.js";
import { addMasked, masked, uncutLength } from "./masking.js";

/** A logger's bound fields: runs of encoded constants, each before a field that must be read for every event. */
type BoundFields = { readonly constant: Encoded; readonly live: readonly unknown[] }[];

/** The state of encoding one event. A getter may log, so this cannot live on the encoder. */
interface Pass {
  readonly event: LogEvent;
  readonly out: ByteBuffer;
  readonly resolve: Resolver | undefined;
  values: JsonValues | undefined;
  /** The `claim` bits of the keys written so far. */
  claims: number;
}

const scratch = new ByteBuffer(1024);
const END = encode("}\n");

/**
 * Writes exactly `layout.lineOf(resolveEvent(event))` and a line break, several times faster: the header, keys and
 * bound primitives are encoded once, and values go straight to bytes. Rare events, with two fields that want one key
 * or a size near the limit, take that slow path.
 */
export class JsonEncoder implements Encoder<JsonLine> {
  readonly #rules: ValueRules;
  readonly #layout: LineLayout;
  readonly #header: JsonHeader;
  readonly #fieldKeys: BoundedCache<string, FieldKey>;
  readonly #maxLength: number;
  readonly #boundFields = new LayerCache((layer) => this.#bind(pairsOf(layer)));
  /** The reusable line. While it is in use, a getter or an output that logs gets a new one. */
  #idle: JsonLine | undefined;

  constructor(rules: ValueRules, layout: LineLayout) {
    this.#rules = rules;
    this.#layout = layout;
    this.#header = new JsonHeader(layout);
    this.#maxLength = uncutLength(rules);
    this.#fieldKeys = new BoundedCache((key) => describeKey(key, layout, rules, this.#maxLength));
  }

  encode(given: LogEvent, resolve?: Resolver): JsonLine {
    const event = redactMessage(given, this.#rules);
    const line = this.#idle ?? new JsonLine();
    this.#idle = undefined;
    const { out } = line;
    const pass: Pass = { event, out, resolve, values: undefined, claims: 0 };
    const isWritten = this.#addHeader(line, event) && this.#addLayer(pass, layerOf(event.fields));
    if (isWritten && out.length <= this.#maxLength) out.addEncoded(END);
    else this.#encodeSlowly(event, line, pass.values?.resolve ?? resolve);
    return line;
  }

  release(line: JsonLine): void {
    line.trim();
    this.#idle = line;
  }

  #encodeSlowly(event: LogEvent, line: JsonLine, resolve: Resolver | undefined): void {
    const text = this.#layout.lineOf(resolveEvent(event, this.#rules, resolve), event);
    line.clear();
    line.out.addText(`${text}\n`);
  }

  /** This and the other `add` methods return `false` if the event must take the slow path. */
  #addHeader(line: JsonLine, event: LogEvent): boolean {
    const template = event.logger.length <= this.#maxLength ? line.start(event, this.#header) : undefined;
    if (!template || !addMasked(line.out, event.message, this.#rules.redaction, this.#maxLength)) return false;
    if (template.afterMessage.length > 0) line.out.addEncoded(template.afterMessage);
    return true;
  }

  #addLayer(pass: Pass, layer: Layer): boolean {
    const { parent, pairs } = mergeIfShadowing(layer);
    return (!parent || this.#addBound(pass, parent)) && (pairs.length === 0 || this.#addPairs(pass, pairs));
  }

  #addBound(pass: Pass, layer: Layer): boolean {
    const runs = this.#boundFields.get(layer);
    if (!runs) return this.#addLayer(pass, layer);
    for (const { constant, live } of runs) {
      pass.out.addEncoded(constant);
      if (live.length > 0 && !this.#addPairs(pass, live)) return false;
    }
    return true;
  }

  #addPairs(pass: Pass, pairs: readonly unknown[]): boolean {
    const { out } = pass;
    for (let at = 0; at < pairs.length; at += 2) {
      const key = this.#fieldKeys.get(pairs[at] as string);
      const start = out.length;
      if (start > this.#maxLength) return false;
      if (key.kind === "simple" && key.masking === undefined) {
        out.addEncoded(key.part);
        if (addPrimitive(out, pairs[at + 1], this.#maxLength)) continue;
        out.length = start;
      }
      if (!this.#addField(pass, key, pairs[at + 1])) return false;
    }
    return true;
  }

  #addField(pass: Pass, given: FieldKey, value: unknown): boolean {
    const key = given.asError && errorKeyOf(pass.event.fields) === "err" ? given.asError : given;
    if (key.kind === "rare" || (pass.claims & key.claim) !== 0) return false;
    pass.claims |= key.claim;
    if (key.kind === "error") return addErrorField(this.#valuesOf(pass), this.#layout, key, value);
    const { out } = pass;
    const start = out.length;
    out.addEncoded(key.part);
    if (key.kind === "renamed") return this.#addRenamed(out, key, value);
    if (addMasked(out, value, key.masking, this.#maxLength)) return true;
    const values = this.#valuesOf(pass);
    if (!values.add(value, key.masking)) out.length = start;
    return !values.needsSlowPath;
  }

  #addRenamed(out: ByteBuffer, { masking, rename }: FieldKey, value: unknown): boolean {
    const text = masking ? masked(value, masking, this.#maxLength) : value;
    if (typeof text !== "string" || text.length > this.#maxLength) return false;
    return addPrimitive(out, rename?.convert?.(text) ?? text, this.#maxLength);
  }

  #valuesOf(pass: Pass): JsonValues {
    pass.values ??= new JsonValues(pass.out, this.#rules, pass.event, pass.resolve, this.#maxLength);
    return pass.values;
  }

  #bind(pairs: readonly unknown[]): BoundFields {
    const out = scratch;
    out.clear();
    const runs: BoundFields = [];
    for (let at = 0; at < pairs.length; at += 2) {
      const key = this.#fieldKeys.get(pairs[at] as string);
      const before = out.length;
      out.addEncoded(key.part);
      if (key.kind === "simple" && this.#addConstant(out, pairs[at + 1], key)) continue;
      out.length = before;
      runs.push({ constant: out.takeEncoded(), live: pairs.slice(at, at + 2) });
    }
    if (out.length > 0) runs.push({ constant: out.takeEncoded(), live: [] });
    return runs;
  }

  #addConstant(out: ByteBuffer, value: unknown, { masking }: FieldKey): boolean {
    if (!isConstant(value)) return addMasked(out, value, masking, this.#maxLength);
    // It is redacted already, but an interceptor may have moved it under another key.
    const walk = new ValueWalk(this.#rules, (part) => part);
    out.addText(JSON.stringify(walk.plain(value, 0, masking)));
    return !walk.dependsOnEvent;
  }
}
