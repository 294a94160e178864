// Scopes and hooks, for slf4t's other packages. Not public: it may change in any release.

export type { Route, Scope } from "../../logger/routing.js";
export { lookForBacklogsIn } from "../../logger/through-backlog.js";
export { currentRoute, hookProvider, providersOn } from "../../registry/hook.js";
export { endContext } from "../../scope/context-frame.js";
export { nestScope } from "../../scope/nest-scope.js";
export { createProviderScope, type ProviderScope } from "../../scope/provider-scope.js";
export { scopeStorage } from "../../scope/scope-storage.js";
export { isThenable, whenSettled } from "../../scope/when-settled.js";
