import type { ChildProcess } from "node:child_process";
import { builtinModule } from "@slf4t/runtime";

/** The running children of this thread. For each, whether it has inherited a descriptor, once that has been asked. */
const children = new Map<ChildProcess, Map<number, boolean>>();
let isWatching = false;

/** From now on, keeps track of the child processes that this thread starts. */
export function watchChildren(): void {
  if (isWatching) return;
  isWatching = true;
  const channels = builtinModule<typeof import("node:diagnostics_channel")>("diagnostics_channel");
  channels?.subscribe?.("child_process", (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once("exit", () => children.delete(child));
    // One that has failed to start never exits.
    for (const other of children.keys()) if (other.pid === undefined) children.delete(other);
    children.set(child, new Map());
  });
}

/** Whether a running child writes to `descriptor` too, and may not cope if that is non-blocking. */
export function isSharedWithChild(descriptor: number): boolean {
  for (const [child, answers] of children) {
    // A child of `fork` or `cluster` is Node, which copes.
    if (child.pid === undefined || child.channel) continue;
    if (!answers.has(descriptor)) answers.set(descriptor, hasInherited(child, descriptor));
    if (answers.get(descriptor)) return true;
  }
  return false;
}

/** Node shows `"inherit"` and `"ignore"` alike, as an entry with no stream. On Linux, `/proc` tells them apart. */
function hasInherited({ pid, stdio }: ChildProcess, descriptor: number): boolean {
  const fs = builtinModule<typeof import("node:fs")>("fs");
  return stdio.some((stream, at) => {
    if (stream || at === 0) return false;
    try {
      return fs?.readlinkSync(`/proc/${pid}/fd/${at}`) === fs?.readlinkSync(`/proc/self/fd/${descriptor}`);
    } catch {
      return true;
    }
  });
}
