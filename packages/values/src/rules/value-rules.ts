/** What is hidden at one place in a value, and further in. */
export interface Redaction {
  /** Tells what holds under a key or an index of `owner`: `true` where the value is masked, else the redaction inside it. */
  (key: string | number, owner?: object): Redaction | true;
  /** Masks the secrets in a text that stands here. */
  readonly text?: ((text: string) => string) | undefined;
}

/** The settable parts of the rules by which values are written. */
export interface ValueRules {
  readonly maxDepth: number;
  readonly maxSize: number;
  readonly redaction?: Redaction | undefined;
}

export const DEFAULT_RULES: ValueRules = { maxDepth: 64, maxSize: 4194304 };

/** What holds for one value: it is masked, or a redaction holds inside it, or nothing does. */
export type Masking = Redaction | true | undefined;

export const MASK = "[Redacted]";

/**
 * Gives what a deferred value stands for, `undefined` for `EXCLUDE`, and any other value as it is. Never throws.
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
  return combined;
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
