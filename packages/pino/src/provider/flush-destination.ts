import { type Done, isMultistream, leavesOf, type PinoStream } from "./streams/stream-kinds.js";

/**
 * Resolves when `destination` has written what it holds. pino's own `flush` is not enough: it skips the streams of a
 * multistream and those of Node, and sonic-boom without a `minLength` calls back while it is still writing.
 */
export async function flushDestination(destination: PinoStream): Promise<void> {
  if (isMultistream(destination)) {
    await Promise.all(leavesOf(destination).map(flushDestination));
  } else if (typeof destination.flush === "function") {
    await untilCalledBack((done) => destination.flush?.(done));
    if (destination._writing && destination._len) await untilDrained(destination);
  } else if (destination.writable && destination.writableLength) {
    await untilCalledBack((done) => destination.write("", done));
  }
}

function untilDrained(destination: PinoStream): Promise<void> {
  const events = ["drain", "close", "error"];
  return untilCalledBack((done) => {
    const listener = (error?: unknown): void => {
      for (const event of events) destination.off?.(event, listener);
      done(error);
    };
    for (const event of events) destination.once?.(event, listener);
  });
}

function untilCalledBack(start: (done: Done) => void): Promise<void> {
  return new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
}
