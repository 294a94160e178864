// Internal too: what the packages for requests and composed providers need.

export { hasPrivateState } from "../../equality/private-state.js";
export { replaceFields, shareLazyResults } from "../../event/log-event.js";
export { deliver } from "../../event/message-origin.js";
export { coreLoggerOf } from "../../logger/delegate.js";
export type { Scope } from "../../logger/routing.js";
export { lookForBacklogsIn } from "../../logger/through-backlog.js";
export { bytesOf } from "../../objects/kind.js";
export { checkProvider } from "../../registry/registry.js";
export { INSPECT } from "../../runtime/inspect.js";
export { nestScope } from "../../scope/nest-scope.js";
export { scopeStorage } from "../../scope/scope-storage.js";
export { isThenable, whenSettled } from "../../scope/when-settled.js";
export { isLogging } from "../../state/reentry.js";
