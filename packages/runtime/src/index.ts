// What differs between runtimes, and the state that all copies of slf4t in a program share.

export { createAsyncStorage } from "./async-storage.js";
export { atEnd } from "./at-end.js";
export { atExit, isExiting } from "./at-exit.js";
export { builtinModule } from "./builtin-module.js";
export { createUndo, type Undo } from "./disposable.js";
export { isPastExitDeadline, startExitDeadline } from "./exit-deadline.js";
export { exitProcess, isInWorker } from "./exit-process.js";
export { INSPECT } from "./inspect.js";
export { catchingEcho, enterCall, isLogging, isLooping, leaveCall, reportEcho, whileLogging } from "./reentry.js";
export { runtimeKind, serverProcess } from "./runtime-kind.js";
export { programState, sharedSlot, state } from "./shared-state.js";
export { withStackSettings } from "./stack-settings.js";
export { drainStandardStreams } from "./standard-streams.js";
