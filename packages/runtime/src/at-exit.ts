import { serverProcess } from "./runtime-kind.js";

/** The stages of an exit, in order: the last events are logged, buffers are flushed, and queues are drained. */
const STAGES = ["log", "flush", "drain"] as const;
type Stage = (typeof STAGES)[number];

/** One exit listener runs all tasks. */
let tasks: Record<Stage, Set<() => void>> | undefined;
let hasExited = false;
/** Read once, because the global `process` is a getter, and `isExiting` runs for each event. */
const node = /* @__PURE__ */ serverProcess() as { _exiting?: boolean } | undefined;

/** Runs `task` when the process exits, also by an uncaught error, unless the returned function is called first. */
export function atExit(stage: Stage, task: () => void): () => void {
  if (!tasks) {
    tasks = { log: new Set(), flush: new Set(), drain: new Set() };
    // First in line, because a handler that throws or exits keeps the rest from running.
    serverProcess()?.prependListener?.("exit", runTasks);
  }
  const ofStage = tasks[stage].add(task);
  return () => void ofStage.delete(task);
}

/** Whether the exit handlers have begun, after which nothing asynchronous runs. `_exiting` covers a listener added too late. */
export function isExiting(): boolean {
  return hasExited || node?._exiting === true;
}

function runTasks(): void {
  hasExited = true;
  for (const stage of STAGES) for (const task of tasks?.[stage] ?? []) task();
}
