import { createUndo, serverProcess, sharedSlot, type Undo } from "@slf4t/runtime";
import { readProperty } from "@slf4t/values";
import { Crash } from "./crash.js";
import { ErrorScopes } from "./error-scopes.js";

/**
 * Logs an uncaught exception or unhandled rejection at Fatal, to the logger `process`, with the context and after the
 * backlog of the code that failed. Node does not print the error, so `redact` holds. It then waits up to two seconds
 * for the provider to flush, and exits with code 1. Does nothing in a browser or on an edge runtime.
 * Returns a function that removes the hook.
 *
 * @example
 * hookUncaughtErrors();
 */
export function hookUncaughtErrors(): Undo {
  const node = serverProcess();
  if (!node) return createUndo(() => {});
  // All calls share one pair of listeners, so that an error is logged once.
  const hooks = sharedSlot("uncaughtErrors", () => ({ count: 0, stop: () => {} }));
  if (hooks.count++ === 0) hooks.stop = listen(node);
  return createUndo(() => {
    if (--hooks.count === 0) hooks.stop();
  });
}

function listen(node: NodeJS.Process): () => void {
  const crash = new Crash(node);
  const scopes = new ErrorScopes();
  const report = (message: string, thrown: unknown): void =>
    scopes.runInScopeOf(thrown, () => crash.report(message, thrown));
  const onException = (thrown: unknown, origin: string): void => {
    // With --unhandled-rejections=strict, Node first wraps a reason that is no Error. The reason itself follows, so
    // the wrapper is logged only if it does not.
    const isWrapper = origin === "unhandledRejection" && isWrappedRejection(thrown);
    if (isWrapper) queueMicrotask(() => crash.hasBegun || report("unhandled rejection", thrown));
    else report("uncaught exception", thrown);
  };
  const onRejection = (reason: unknown): void => report("unhandled rejection", reason);
  node.on("uncaughtException", onException).on("unhandledRejection", onRejection);
  return () => {
    node.off("uncaughtException", onException).off("unhandledRejection", onRejection);
    scopes.stop();
  };
}

function isWrappedRejection(thrown: unknown): boolean {
  return readProperty(Object(thrown), "code") === "ERR_UNHANDLED_REJECTION";
}
