// Internal too, and apart so that a backend does not load the comparison engine.

export { copyValue } from "../../equality/copy-value.js";
export { createMatcher } from "../../equality/create-matcher.js";
export { describeValue } from "../../equality/describe-value.js";
export type { Check } from "../../equality/matcher-protocol.js";
