// What slf4t's other packages need to suit the runtime. It may change in any release.

export { consoleMethodOf } from "../../levels/console-method.js";
export { atExit, isExiting } from "../../runtime/at-exit.js";
export { runtimeKind, serverProcess } from "../../runtime/runtime-kind.js";
