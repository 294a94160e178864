import { atExit } from "./at-exit.js";
import { serverProcess } from "./runtime-kind.js";

const tasks = new Set<() => void>();
let isListening = false;

/**
 * Runs `task` when the process ends, unless the returned function is called first. At a normal end it runs before the
 * exit, while an asynchronous backend can still write.
 */
export function atEnd(task: () => void): () => void {
  // Only once: a task may give the event loop more work, and must not keep the process alive for ever.
  if (!isListening) serverProcess()?.once?.("beforeExit", runTasks);
  isListening = true;
  tasks.add(task);
  const cancelAtExit = atExit("log", task);
  return () => {
    tasks.delete(task);
    cancelAtExit();
  };
}

function runTasks(): void {
  for (const task of tasks) task();
}
