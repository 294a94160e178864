import type { ComparisonRules } from "./comparison-rules.js";

/** Why a comparison could not be judged. It is neither a match nor a mismatch, so no negation makes a pass of it. */
export interface Doubt {
  readonly path: string;
  readonly message: string;
}

/** Yes, no, or cannot tell. */
export type Verdict = boolean | Doubt;

/** One run of a comparison, in which everything that cannot be told is taken the same way. */
export interface Attempt {
  /** Whether what cannot be told counts as a match. */
  readonly isHopeful: boolean;
  /** The first such thing that was met. */
  doubt?: Doubt | undefined;
}

/**
 * Judges by a function that knows only yes and no. Where it meets a doubt, it runs once more with the doubt taken the
 * other way: an answer that stays the same did not depend on it, as for `anyOf` with one arm that matches.
 */
export function judgeBothWays(run: (attempt: Attempt) => boolean): Verdict {
  const wary: Attempt = { isHopeful: false };
  const answer = run(wary);
  if (!wary.doubt) return answer;
  const hopeful: Attempt = { isHopeful: true };
  return run(hopeful) === answer ? answer : (hopeful.doubt ?? wary.doubt);
}

/** The rules that hold on through others' code. */
type Inherited = Pick<ComparisonRules, "isStrict" | "isLogged">;

let enclosing: { readonly attempt: Attempt; readonly rules: Inherited } | undefined;

/** Judges by others' code, such as a runner's matcher, which may in turn ask our matchers for a plain yes or no. */
export function judgeThrough(ask: () => boolean, { isStrict, isLogged }: Inherited): Verdict {
  const outer = enclosing;
  try {
    return judgeBothWays((attempt) => {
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

/** A verdict for a caller that takes only yes or no. A doubt is a no, of which an enclosing `judgeThrough` learns. */
export function toAnswer(verdict: Verdict): boolean {
  if (typeof verdict === "boolean") return verdict;
  if (!enclosing) return false;
  enclosing.attempt.doubt ??= verdict;
  return enclosing.attempt.isHopeful;
}
