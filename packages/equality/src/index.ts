export type { CompareOptions, Comparer } from "./comparison-rules.js";
export { areFieldsEqual, areValuesEqual, type DiffOptions, diff } from "./diff.js";
export type { Difference } from "./difference-list.js";
export { areEventsEqual, type EventEquality, eventEquality } from "./event-equality.js";
export type { Matcher } from "./matcher-protocol.js";
