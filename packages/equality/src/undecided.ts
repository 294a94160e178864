import type { ComparisonRules } from "./comparison-rules.js";

/** Why a comparison has no answer. It is neither a match nor a mismatch, so negating it does not make it pass. */
export interface Undecided {
  readonly path: string;
  readonly message: string;
}

/** A match, a mismatch, or undecided: three-valued logic. */
export type Verdict = boolean | Undecided;

/** One run of a comparison, in which all undecided parts are given the same answer. */
export interface Attempt {
  /** Whether an undecided part counts as a match. */
  readonly assumesMatch: boolean;
  /** The first undecided part. */
  undecided?: Undecided | undefined;
}

/**
 * Gets a three-valued result from a boolean function. If `run` meets an undecided part, it runs again with the opposite
 * assumption. An answer that stays the same did not depend on that part, as for `anyOf` with one arm that matches.
 */
export function evaluateBothWays(run: (attempt: Attempt) => boolean): Verdict {
  const pessimistic: Attempt = { assumesMatch: false };
  const answer = run(pessimistic);
  if (!pessimistic.undecided) return answer;
  const optimistic: Attempt = { assumesMatch: true };
  return run(optimistic) === answer ? answer : (optimistic.undecided ?? pessimistic.undecided);
}

/** The rules that still apply when foreign code calls back into our matchers. */
type Inherited = Pick<ComparisonRules, "isStrict" | "isLogged">;

let enclosing: { readonly attempt: Attempt; readonly rules: Inherited } | undefined;

/**
 * Evaluates foreign code, such as a runner's matcher, which may call our matchers and gets only a boolean from them.
 */
export function evaluateForeign(ask: () => boolean, { isStrict, isLogged }: Inherited): Verdict {
  const outer = enclosing;
  try {
    return evaluateBothWays((attempt) => {
      enclosing = { attempt, rules: { isStrict, isLogged } };
      return ask();
    });
  } finally {
    enclosing = outer;
  }
}

/** The rules of the comparison that has called the running code, if any has. */
export function inheritedRules(): Inherited {
  return enclosing?.rules ?? {};
}

/** Converts a result to a boolean. Undecided is `false`, and is reported to any enclosing `evaluateForeign`. */
export function toAnswer(verdict: Verdict): boolean {
  if (typeof verdict === "boolean") return verdict;
  if (!enclosing) return false;
  enclosing.attempt.undecided ??= verdict;
  return enclosing.attempt.assumesMatch;
}
