// Internal too, and apart so that only those who read lines load the reader.

export { type Member, parseMembers } from "../../bridge/lines/json-members.js";
export { readLevel } from "../../bridge/lines/line-level.js";
export { checkLineKeys, LineReader, MAX_JSON_LINE } from "../../bridge/lines/line-reader.js";
export { readTime } from "../../bridge/lines/line-time.js";
export type { Line, LineFormat } from "../../bridge/lines/read-json-line.js";
export { readLine } from "../../bridge/lines/read-line.js";
export { hasFrames, reviveErrors } from "../../bridge/lines/revive-errors.js";
