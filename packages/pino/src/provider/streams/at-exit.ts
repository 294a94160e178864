import type { PinoLogMethod } from "../../pino-instance.js";
import { isMultistream, isTransport, type PinoStream } from "./stream-kinds.js";

/**
 * A log method for use while the process exits. pino's default destination starts an asynchronous write, which Node
 * may then cancel, so this one has written its line when it returns.
 */
export function writingSynchronously(method: PinoLogMethod, stream: PinoStream): PinoLogMethod {
  return function (...args) {
    const streams = leavesOf(stream);
    const files = streams.filter((each) => typeof each.sync === "boolean" && Number(each.fd) >= 0 && !each.destroyed);
    const hasEnded = streams.some((each) => isTransport(each) && each.writableEnded);
    for (const file of files) file.sync = true;
    method.apply(this, args);
    // A line waits in the buffer if an earlier write is still in flight. Flushing also syncs the disk, which is slow.
    for (const file of files) if (file._len !== 0) file.flushSync?.();
    if (hasEnded) throw new Error("it was logged in an exit handler, after pino had closed its transport");
  };
}

function leavesOf(stream: PinoStream): PinoStream[] {
  return isMultistream(stream) ? stream.streams.flatMap((entry) => leavesOf(entry.stream)) : [stream];
}
