export type { CompareOptions, Comparer, Difference } from "./comparison.js";
export { areFieldsEqual, areValuesEqual, type DiffOptions, diff } from "./diff.js";
export { areEventsEqual, type EventEquality, eventEquality } from "./event-equality.js";
export type { Matcher } from "./matcher-protocol.js";
