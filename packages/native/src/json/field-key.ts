import type { ValueRules } from "@slf4t/api/spi";
import type { Masking } from "@slf4t/values";
import { type Encoded, encode } from "../output/byte-buffer.js";
import type { Rename } from "./dialects.js";
import type { LineLayout } from "./line-layout.js";
import { isPlainKey } from "./masking.js";

/** What is known about the key of a field, whatever its value. */
export interface FieldKey {
  /**
   * - `simple`: it is always written as `part`.
   * - `conflicting`: likewise, unless another field of the event has a bit of its `claim`.
   * - `renamed`, `error`: may conflict too, and the dialect changes its value.
   * - `rare`: it depends on the other keys, and takes the slow path.
   */
  readonly kind: "simple" | "conflicting" | "renamed" | "error" | "rare";
  /** From the comma to the colon. */
  readonly part: Encoded;
  readonly masking: Masking;
  /** One bit for each field that the dialect renames. Its old key and its new keys share that bit. */
  readonly claim: number;
  readonly rename: Rename | undefined;
  /** For the key `err`: how it is written if it holds the event's error. */
  readonly asError: FieldKey | undefined;
}

export function describeKey(key: string, layout: LineLayout, rules: ValueRules, maxLength: number): FieldKey {
  const { reserved, sources } = layout;
  const rename = layout.renames.get(key);
  const written = key === "error" ? layout.errorKey : (rename?.key ?? (reserved.includes(key) ? `_${key}` : key));
  const claims = sources.flatMap((source, at) => {
    const keys = new Set([source, ...layout.keysFrom(source)]);
    return keys.size > 1 && keys.has(key) ? 1 << at : [];
  });
  const claim = claims.reduce((all, bit) => all | bit, 0);
  // A key that got a `_` prefix, or that equals the prefixed key of another field.
  const mayCollide = written.startsWith("_") && layout.allKeys.includes(written === key ? key.slice(1) : written);

  let kind: FieldKey["kind"] = claim ? "conflicting" : "simple";
  if (mayCollide || !isPlainKey(key, rules, maxLength)) kind = "rare";
  else if (rename) kind = "renamed";
  else if (key === "error" && layout.hasErrorLayout) kind = "error";
  const masking = rules.redaction?.(key);
  const mayBeError = key === "err" && kind !== "rare" && layout.hasErrorLayout;
  return {
    kind,
    part: encode(`,${JSON.stringify(written.slice(0, maxLength))}:`),
    masking,
    claim,
    rename,
    asError: mayBeError ? { ...describeKey("error", layout, rules, maxLength), masking } : undefined,
  };
}
