// What @slf4t/testlog needs, and users do not. It may change in any release, so that package pins this one exactly.

export { followPath, type Path } from "@slf4t/values";
export { checkNotLogged } from "../assert/assertions.js";
export type { CompiledPattern } from "../pattern/compile-pattern.js";
export { copyEvent } from "../record/copy-event.js";
export { eventNotes, expectedEvents } from "../record/event-notes.js";
export { DEFAULT_MAX_EVENTS } from "../record/event-record.js";
export { RecorderChain, runningTests, type TestWatch, tiersOn } from "../record/recorder-stack.js";
export { Refusals } from "../record/refusals.js";
export { writtenEvent } from "../record/written-event.js";
export { describeEvent } from "../report/describe-event.js";
