import { typeNameOf } from "../objects/kind.js";
import { forAllText, MASK, type Redaction } from "../rules/value-rules.js";

// A class may have two ways to show itself, such as toJSON and toString, and either may be the one that hides.

export type Inspect = typeof import("node:util").inspect;

const ON_ONE_LINE = { depth: 4, breakLength: Infinity };

/** A collection's toString is ignored, because it would show the items unredacted. */
export function hasOwnToString(value: object): boolean {
  const { toString: method } = value;
  return typeof method === "function" && !(Symbol.iterator in value) && !String(method).includes("[native code]");
}

export function inspectOnOneLine(value: unknown, inspect: Inspect): string {
  return inspect(value, ON_ONE_LINE);
}

/** Whether each word of `text` is in the name of the class of `value`, or in `safe`, which is redacted already. */
export function revealsNoMore(text: string, value: object, safe: string): boolean {
  const known = `${typeNameOf(value)} ${safe}`;
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).every((word) => known.includes(word));
}

/** Masks each text that `value` holds and that `ownText` leaves out. One that toJSON only derives is kept. */
export function leftOutBy(ownText: string, value: object, inspect: Inspect): Redaction {
  const isPrivate = Object.keys(value).length === 0 || String(value.constructor).includes(".#");
  let state: string | undefined;
  return forAllText((text) => {
    const escaped = inspectOnOneLine(text, inspect).slice(1, -1);
    // A time can be formatted in many ways, and is not a secret.
    if (ownText.includes(text) || ownText.includes(escaped) || /^\d{4}-\d\d-\d\dT/.test(text)) return text;
    state ??= inspect(value, { ...ON_ONE_LINE, customInspect: false });
    return isPrivate || state.includes(`'${escaped}'`) ? MASK : text;
  });
}
