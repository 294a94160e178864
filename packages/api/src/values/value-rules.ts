/** Tells what holds under a key or an index: `true` where the value is masked, else the redaction inside it. */
export type Redaction = (key: string | number) => Redaction | true;

/** The settable parts of the rules by which values are written. */
export interface ValueRules {
  readonly maxDepth: number;
  readonly maxSize: number;
  readonly redaction?: Redaction | undefined;
}

export const DEFAULT_RULES: ValueRules = { maxDepth: 64, maxSize: 4194304 };
