// What @slf4t/testlog needs, and users do not. It may change in any release, so that package pins this one exactly.

export { copyEvent } from "../copy-event.js";
export { DEFAULT_MAX_EVENTS } from "../event-record.js";
export { describeEvent } from "../report/describe-event.js";
