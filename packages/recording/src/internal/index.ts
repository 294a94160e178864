// What @slf4t/testlog needs, and users do not. It may change in any release, so that package pins this one exactly.

export { checkNotLogged } from "../assert/assertions.js";
export type { CompiledPattern } from "../pattern/compile-pattern.js";
export { copyEvent } from "../record/copy-event.js";
export { eventNotes, expectedEvents } from "../record/event-notes.js";
export { DEFAULT_MAX_EVENTS } from "../record/event-record.js";
export { FilteredCalls } from "../record/filtered-calls.js";
export {
  RecorderChain,
  recorderOf,
  recordersOn,
  runningTests,
  type TestLogState,
} from "../record/recorder-stack.js";
export type { TextSource } from "../record/text-source.js";
export { writtenEvent } from "../record/written-event.js";
export { countOf, describeEvent } from "../report/describe-event.js";
export { listMismatches } from "../report/nearest-event.js";
