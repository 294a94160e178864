import { messageOf } from "@slf4t/values";
import type { ComparisonRules } from "./comparison-rules.js";
import { isTooDeep } from "./depth-limit.js";
import { describeValue } from "./describe-value.js";
import { judgeThrough } from "./doubt.js";
import { askForeign } from "./foreign-matchers.js";
import type { Judge } from "./judge.js";
import { CHECK, type Check, type Unjudged } from "./matcher-protocol.js";
import { methodOf } from "./shape.js";

/** Lets a matcher decide on `value`, and reports what it finds to `judge`. */
export function askMatcher(matcher: object, value: unknown, judge: Judge): boolean {
  const { count, lastDoubt, rules } = judge;
  const check = methodOf(matcher, CHECK) as Check | undefined;
  const answer = check
    ? check(value, judge)
    : askCode(() => askForeign(matcher, value, (a, b) => judge.test(a, b)), rules);
  if (answer === true) return true;
  if (answer === false && judge.count > count) return false;

  const inner = judge.lastDoubt === lastDoubt ? undefined : judge.lastDoubt?.message;
  const reason = typeof answer === "object" ? answer.reason : answer || inner;
  const explain = (): string =>
    `expected ${describeValue(matcher)}, got ${describeValue(value)}${reason ? ` (${reason})` : ""}`;
  // What is missing is no value of any type, and a predicate need not be ready for it.
  const isUntold = typeof answer === "object" && value !== undefined && (answer.cause === "failure" || rules.isStrict);
  return isUntold ? judge.cannotTell(matcher, value, explain) : judge.differ(matcher, value, explain);
}

/** The answer of a user's or a runner's code, which may throw, give a promise, or ask a matcher that cannot tell. */
export function askCode(ask: () => unknown, rules: ComparisonRules = {}): boolean | Unjudged {
  let promise: unknown;
  try {
    const verdict = judgeThrough(() => {
      const answer = ask();
      if (methodOf(answer, "then")) promise = answer;
      return Boolean(answer);
    }, rules);
    if (!promise) return typeof verdict === "boolean" ? verdict : { cause: "failure", reason: verdict.message };
    // A promise is truthy whatever it comes to. Its rejection would only bury the report.
    methodOf(promise, "catch")?.(() => undefined);
    return { cause: "failure", reason: "it returned a promise" };
  } catch (thrown) {
    if (isTooDeep(thrown)) throw thrown;
    return { cause: "failure", reason: `it threw: ${messageOf(thrown)}` };
  }
}
