import { typeNameOf } from "../objects/kind.js";
import { forAllText, MASK, type Redaction } from "../rules/value-rules.js";

// A class may have two ways to show itself, such as toJSON and toString, and either may be the one that hides.

export type Inspect = typeof import("node:util").inspect;

const ON_ONE_LINE = { depth: 4, breakLength: Infinity };

/** A collection has none that counts: its toString would show its items past the rules. */
export function hasOwnToString(value: object): boolean {
  const { toString: word } = value;
  return typeof word === "function" && !(Symbol.iterator in value) && !String(word).includes("[native code]");
}

export function inspectOnOneLine(value: unknown, inspect: Inspect): string {
  return inspect(value, ON_ONE_LINE);
}

/** Whether each word of `text` is in the name of the class of `value`, or in `safe`, which is known to hide enough. */
export function saysNoMore(text: string, value: object, safe: string): boolean {
  const known = `${typeNameOf(value)} ${safe}`;
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).every((word) => known.includes(word));
}

/** Masks each text that `value` holds and that `wording` leaves out. One that toJSON only derives is kept. */
export function leftOutBy(wording: string, value: object, inspect: Inspect): Redaction {
  const isPrivate = Object.keys(value).length === 0 || String(value.constructor).includes(".#");
  let state: string | undefined;
  return forAllText((text) => {
    const escaped = inspectOnOneLine(text, inspect).slice(1, -1);
    // A time has many spellings, and is no secret.
    if (wording.includes(text) || wording.includes(escaped) || /^\d{4}-\d\d-\d\dT/.test(text)) return text;
    state ??= inspect(value, { ...ON_ONE_LINE, customInspect: false });
    return isPrivate || state.includes(`'${escaped}'`) ? MASK : text;
  });
}
