import { serverProcess } from "./runtime-kind.js";

/** Waits until stdout and stderr have written what the console has queued on them. Returns nothing if they have. */
export function drainStandardStreams(): void | Promise<void> {
  const node = serverProcess();
  const busy = node ? [node.stdout, node.stderr].filter((stream) => stream.writableLength > 0) : [];
  if (busy.length === 0) return;
  // Writes complete in order, so the callback of an empty one comes after all others, or with their error.
  return Promise.all(busy.map((stream) => new Promise((done) => stream.write("", done)))).then(() => {});
}
