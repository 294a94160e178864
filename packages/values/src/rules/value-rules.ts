/** The redaction rules for one position in a value, and for everything below it. */
export interface Redaction {
  /** Gives `true` if the value under this key or index of `owner` is masked, or else the rules for its inside. */
  (key: string | number, owner?: object): Redaction | true;
  /** Masks the secrets in a string at this position. */
  readonly text?: ((text: string) => string) | undefined;
  /** Whether this position is inside an error. */
  readonly isInError?: boolean | undefined;
}

/** The limits and the redaction that a provider writes values with. */
export interface ValueRules {
  /** The most levels of nesting that are written. */
  readonly maxDepth: number;
  /** The most bytes that one event takes as JSON. */
  readonly maxSize: number;
  /** The compiled `redact` option, if there is one. */
  readonly redaction?: Redaction | undefined;
  /** @internal Gives the redaction for an error's `record`, in place of `outer` and the built-in rules alone. */
  readonly insideError?: ((outer: Redaction | undefined, record: object) => Redaction | undefined) | undefined;
}

/**
 * The rules of the fallback and of `event.message`. They do not search an error for quotes of what they mask, which
 * keeps that code out of a bundle that only logs.
 */
export const BASIC_RULES: ValueRules = { maxDepth: 64, maxSize: 4194304 };

/** `true` if a value is masked whole, or else the rules for its inside, if any. */
export type Masking = Redaction | true | undefined;

export const MASK = "[Redacted]";

/**
 * Gives a deferred value's result, `undefined` for `EXCLUDE`, and any other value as it is. Never throws.
 * Formatted text, as from `lazyFormat`, hides what `rules` hide.
 */
export type Resolver = (value: unknown, rules?: ValueRules) => unknown;

/** The redaction that hides all that either does. */
export function both(outer: Redaction | undefined, added: Redaction): Redaction {
  if (!outer || outer === added) return added;
  const combined = (key: string | number, owner?: object): Redaction | true => {
    const first = outer(key, owner);
    const second = added(key, owner);
    return first === true || second === true || both(first, second);
  };
  combined.text = (text: string): string => maskText(maskText(text, outer), added);
  combined.isInError = outer.isInError || added.isInError;
  return combined;
}

/** The rules for formatted text under `masking`. A path of `redact` starts both at the text's key and at each argument. */
export function rulesAt(rules: ValueRules, masking: Masking): ValueRules {
  return typeof masking === "function" ? { ...rules, redaction: both(rules.redaction, masking) } : rules;
}

export function maskText(text: string, redaction: Redaction | undefined): string {
  return redaction?.text ? redaction.text(text) : text;
}

/** The redaction that masks no key, and passes each text at any depth through `mask`. */
export function forAllText(mask: (text: string) => string): Redaction {
  const redaction = (): Redaction => redaction;
  redaction.text = mask;
  return redaction;
}
