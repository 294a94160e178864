export type Done = (error?: unknown) => void;

/** What is used of the stream that a pino logger writes to. Each kind of stream has only some of these. */
export interface PinoStream {
  readonly fd?: number;
  sync?: boolean;
  /** How many bytes a `pino.destination()` has not yet written. */
  readonly _len?: number;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  flushSync?(): void;
  flush?(done: Done): void;
  /** Whether a `pino.destination()` is at work. */
  readonly _writing?: boolean;
  readonly writable?: boolean;
  readonly writableLength?: number;
  write(text: string, done?: Done): unknown;
  once?(event: string, listener: Done): unknown;
  off?(event: string, listener: Done): unknown;
}

/** What `pino.multistream()` returns. */
export interface Multistream extends PinoStream {
  readonly minLevel: number;
  readonly streams: readonly { readonly level: number; readonly stream: PinoStream }[];
}

export function isMultistream(stream: PinoStream): stream is Multistream {
  return "minLevel" in stream && Array.isArray((stream as Multistream).streams);
}

/** Whether `stream` is what `pino.transport()` returns, which hands lines to a worker thread. */
export function isTransport(stream: PinoStream): boolean {
  return "worker" in stream && "flushSync" in stream;
}

/** `stream` itself, or all those behind a multistream. */
export function leavesOf(stream: PinoStream): PinoStream[] {
  return isMultistream(stream) ? stream.streams.flatMap((entry) => leavesOf(entry.stream)) : [stream];
}
