import type { CoreLogger } from "./logger.js";
import { routing, type ScopeStorage } from "./routing.js";

/**
 * The one place where a backlog acts: between a logger and its core, ahead of the level check. Inside a backlog's
 * scope this gives `core` wrapped by that backlog, and otherwise `core` itself.
 */
export function throughBacklog(core: CoreLogger): CoreLogger {
  return routing.backlogs?.getStore()?.backlog?.divert(core) ?? core;
}

/** Sets the storage in which open backlogs are found. With `undefined`, a disabled call need not read its scope. */
export function lookForBacklogsIn(storage: ScopeStorage | undefined): void {
  routing.backlogs = storage;
}
