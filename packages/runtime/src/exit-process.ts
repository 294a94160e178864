import { builtinModule } from "./builtin-module.js";
import { serverProcess } from "./runtime-kind.js";

export function isInWorker(): boolean {
  return builtinModule<typeof import("node:worker_threads")>("worker_threads")?.isMainThread === false;
}

/** Ends the process. In a worker it ends the thread, and for a code other than 0 the parent gets an `error` event. */
export function exitProcess(exitCode: number, messageToParent: string): void {
  const node = serverProcess();
  if (!node) return;
  if (isInWorker() && exitCode !== 0) failWorker(node, Object.assign(new Error(messageToParent), { exitCode }));
  node.exit(exitCode);
}

/**
 * A worker's `process.exit` ends only its thread, and a parent that does not ask for the code never learns of it.
 * Throwing would let a `catch` go on with the work, so this calls Node's own handler of uncaught errors.
 */
function failWorker(
  node: NodeJS.Process & { _fatalException?(error: Error): unknown },
  error: Error & { exitCode: number },
): void {
  node.removeAllListeners("uncaughtException");
  node.prependListener("exit", () => {
    node.exitCode = error.exitCode;
  });
  node._fatalException?.(error);
}
