// What the recorder and the test logs need of the comparison engine. Not public: it may change in any release.

export { askCode } from "../ask-matcher.js";
export type { ComparisonRules, Recast } from "../comparison-rules.js";
export { sourceOfMessage, sourceOfText, type TextSource } from "../copy-text.js";
export { copyValue } from "../copy-value.js";
export { createMatcher } from "../create-matcher.js";
export { describeValue } from "../describe-value.js";
export { judgeValues, listDifferences } from "../diff.js";
export { type Doubt, judgeThrough, type Verdict } from "../doubt.js";
export { isMatcher, runnerState } from "../foreign-matchers.js";
export type { Check, Unjudged } from "../matcher-protocol.js";
export { formatPath } from "../path.js";
export { hasPrivateState } from "../private-state.js";
export { isReadBack, READ_BACK } from "../read-back.js";
export { isRecord, jsonOf } from "../shape.js";
