export type { CompareOptions, Comparer, Difference } from "./comparison.js";
export { copyValue } from "./copy-value.js";
export { createMatcher } from "./create-matcher.js";
export { describeValue } from "./describe-value.js";
export { areFieldsEqual, areValuesEqual, type DiffOptions, diff } from "./diff.js";
export { areEventsEqual, type EventEquality, eventEquality } from "./event-equality.js";
export type { Check, Comparing, Matcher } from "./matcher-protocol.js";
