// The reader of log lines. Not public: it may change in any release.

export { type Member, parseMembers } from "./json-members.js";
export { readLevel } from "./line-level.js";
export { checkLineKeys, LineReader, MAX_JSON_LINE } from "./line-reader.js";
export { readTime } from "./line-time.js";
export type { Line, LineFormat } from "./read-json-line.js";
export { readLine } from "./read-line.js";
export { hasFrames, reviveErrors } from "./revive-errors.js";
