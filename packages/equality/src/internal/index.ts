// What the recorder and the test logs need of the comparison engine. Not public: it may change in any release.

export { askCode } from "../ask-matcher.js";
export { isComparedByReference } from "../compare-objects.js";
export type { ComparisonRules } from "../comparison-rules.js";
export { createMatcher } from "../create-matcher.js";
export { describeValue } from "../describe-value.js";
export { evaluateValues, listDifferences } from "../diff.js";
export { isMatcher, runnerState } from "../foreign-matchers.js";
export type { Check, CheckFailure } from "../matcher-protocol.js";
export { isParsedError, PARSED_ERROR } from "../parsed-error.js";
export { formatPath } from "../path.js";
export { hasPrivateState } from "../private-state.js";
export { comparedKeys, isRecord, jsonOf, shapeOf } from "../shape.js";
export { evaluateForeign, type Undecided, type Verdict } from "../undecided.js";
