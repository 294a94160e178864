/** What is used of pino's destinations: sonic-boom, a transport's stream, a multistream, or any stream of Node's. */
interface Destination {
  /** A multistream's. */
  readonly streams?: readonly { readonly stream: Destination }[];
  flush?(done: (error?: unknown) => void): void;
  once?(event: string, listener: (error?: unknown) => void): unknown;
  off?(event: string, listener: (error?: unknown) => void): unknown;
  write(text: string, done?: (error?: unknown) => void): unknown;
  /** What a stream of Node's has yet to write. */
  readonly writableLength?: number;
  readonly writable?: boolean;
  /** What sonic-boom has yet to write, and whether it is at work. */
  readonly _len?: number;
  readonly _writing?: boolean;
}

/**
 * Resolves when `destination` has written what it holds. pino's own `flush` is not enough: it skips the streams of a
 * multistream and those of Node, and sonic-boom without a `minLength` calls back while it is still writing.
 */
export async function flushDestination(given: object): Promise<void> {
  const destination = given as Destination;
  if (Array.isArray(destination.streams)) {
    await Promise.all(destination.streams.map(({ stream }) => flushDestination(stream)));
  } else if (typeof destination.flush === "function") {
    await untilCalledBack((done) => destination.flush?.(done));
    if (destination._writing && destination._len) await untilDrained(destination);
  } else if (destination.writable && destination.writableLength) {
    await untilCalledBack((done) => destination.write("", done));
  }
}

function untilDrained(destination: Destination): Promise<void> {
  const events = ["drain", "close", "error"];
  return untilCalledBack((done) => {
    const listener = (error?: unknown): void => {
      for (const event of events) destination.off?.(event, listener);
      done(error);
    };
    for (const event of events) destination.once?.(event, listener);
  });
}

function untilCalledBack(start: (done: (error?: unknown) => void) => void): Promise<void> {
  return new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
}
