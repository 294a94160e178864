// Internal too: what the packages for testing need, apart so that a backend does not load the comparison engine.

export { resolverOf } from "../../deferred/deferred.js";
export { askCode } from "../../equality/ask-matcher.js";
export type { ComparisonRules, Recast } from "../../equality/comparison-rules.js";
export { sourceOfMessage, sourceOfText, type TextSource } from "../../equality/copy-text.js";
export { copyValue } from "../../equality/copy-value.js";
export { createMatcher } from "../../equality/create-matcher.js";
export { describeValue } from "../../equality/describe-value.js";
export { judgeValues, listDifferences } from "../../equality/diff.js";
export { type Doubt, judgeThrough, type Verdict } from "../../equality/doubt.js";
export { isMatcher, runnerState } from "../../equality/foreign-matchers.js";
export type { Check, Unjudged } from "../../equality/matcher-protocol.js";
export { formatPath } from "../../equality/path.js";
export { isReadBack } from "../../equality/read-back.js";
export { isRecord, jsonOf } from "../../equality/shape.js";
export { errorKeyOf } from "../../event/error-key.js";
export { currentRoute, type LinkedRoute, providersOn } from "../../registry/hook.js";
export { createUndo } from "../../runtime/disposable.js";
export { followPath, type Path, splitPath } from "../../values/paths.js";
