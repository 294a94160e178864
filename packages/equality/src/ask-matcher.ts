import { messageOf } from "@slf4t/values";
import type { ComparisonContext } from "./comparison-context.js";
import type { ComparisonRules } from "./comparison-rules.js";
import { isTooDeep } from "./depth-limit.js";
import { describeValue } from "./describe-value.js";
import { askForeign } from "./foreign-matchers.js";
import { CHECK, type Check, type CheckFailure } from "./matcher-protocol.js";
import { methodOf } from "./shape.js";
import { evaluateForeign } from "./undecided.js";

/** Runs a matcher on `value`, and reports any difference to `context`. */
export function askMatcher(matcher: object, value: unknown, context: ComparisonContext): boolean {
  const { count, lastUndecided, rules } = context;
  const check = methodOf(matcher, CHECK) as Check | undefined;
  const answer = check
    ? check(value, context)
    : askCode(() => askForeign(matcher, value, (a, b) => context.test(a, b)), rules);
  if (answer === true) return true;
  if (answer === false && context.count > count) return false;

  const inner = context.lastUndecided === lastUndecided ? undefined : context.lastUndecided?.message;
  const reason = typeof answer === "object" ? answer.reason : answer || inner;
  const explain = (): string =>
    `expected ${describeValue(matcher)}, got ${describeValue(value)}${reason ? ` (${reason})` : ""}`;
  // A predicate need not handle a missing value, so that is a plain mismatch.
  const isUndecided =
    typeof answer === "object" && value !== undefined && (answer.cause === "failure" || rules.isStrict);
  return isUndecided ? context.cannotTell(matcher, value, explain) : context.differ(matcher, value, explain);
}

/**
 * Runs a user's or a runner's code. It fails if that throws, returns a promise, or calls a matcher that is undecided.
 */
export function askCode(ask: () => unknown, rules: ComparisonRules = {}): boolean | CheckFailure {
  let promise: unknown;
  try {
    const verdict = evaluateForeign(() => {
      const answer = ask();
      if (methodOf(answer, "then")) promise = answer;
      return Boolean(answer);
    }, rules);
    if (!promise) return typeof verdict === "boolean" ? verdict : { cause: "failure", reason: verdict.message };
    // A promise is always truthy, so it is no answer. An unhandled rejection would bury the report.
    methodOf(promise, "catch")?.(() => undefined);
    return { cause: "failure", reason: "it returned a promise" };
  } catch (thrown) {
    if (isTooDeep(thrown)) throw thrown;
    return { cause: "failure", reason: `it threw: ${messageOf(thrown)}` };
  }
}
