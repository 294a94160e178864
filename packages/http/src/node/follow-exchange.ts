import { atExit } from "@slf4t/runtime";
import type { RequestLog } from "../request/request-log.js";
import type { NodeRequest, NodeResponse } from "./shapes.js";

interface Emitter {
  emit(...args: unknown[]): unknown;
  listenerCount(name: unknown): number;
  once(name: string, listener: () => void): unknown;
}

interface Socket {
  readonly destroyed: boolean;
  readonly readableEnded: boolean;
  readonly errored: unknown;
  once(name: "close", listener: () => void): unknown;
}

/** A request and its response, with what Node has beyond their public shapes. */
export interface Exchange {
  readonly request: NodeRequest & Emitter & Partial<{ socket: Socket; httpVersionMajor: number; aborted: boolean }>;
  readonly response: NodeResponse & Emitter & Partial<{ socket: Socket | null; errored: unknown; destroyed: boolean }>;
}

/**
 * Ends `log` when the response has been sent or the client has left, and runs the listeners of both objects as part of
 * the request. Node calls those from the connection, which belongs to no request.
 */
export function followExchange(exchange: Exchange, log: RequestLog): void {
  const { request, response } = exchange;
  const emitOnRequest = request.emit;
  const emitOnResponse = response.emit;
  const wasAnswered = response.writableEnded;
  let hasEnded = false;
  request.emit = (...args) => emitInside(log, request, emitOnRequest, args);
  response.emit = (...args) => {
    if (hasEnded || (args[0] !== "finish" && args[0] !== "close"))
      return emitInside(log, response, emitOnResponse, args);
    hasEnded = true;
    // Asked first, as one of the listeners closes a connection that is not kept alive.
    const isCut = !response.writableEnded || hasLostClient(exchange);
    return log.run(() => {
      try {
        return emitOnResponse.apply(response, args);
      } finally {
        end(exchange, log, isCut);
      }
    });
  };
  // Earlier middleware may have taken so long that all is over.
  if (response.destroyed || hasLostClient(exchange)) queueMicrotask(() => end(exchange, log, !wasAnswered));
  else if (response.socket === null && request.socket) followQueued(request.socket, exchange, log);
}

/** Most events have no listener, and need no scope. */
function emitInside(log: RequestLog, emitter: Emitter, emit: Emitter["emit"], args: unknown[]): unknown {
  return emitter.listenerCount(args[0]) > 0 ? log.run(() => emit.apply(emitter, args)) : emit.apply(emitter, args);
}

/** Ends `log` for a handler that has thrown: once its caller has had the time to answer, or as the process dies of it. */
export function endAfterThrow(exchange: Exchange, log: RequestLog): void {
  const endNow = (): void => end(exchange, log, hasLostClient(exchange));
  const cancel = atExit("log", endNow);
  setTimeout(() => {
    cancel();
    endNow();
  });
}

function end({ request, response }: Exchange, log: RequestLog, isCut: boolean): void {
  // A stream that fails destroys the response with its error.
  if (response.errored) log.fail(response.errored);
  // A server closes the connection for an error that it can no longer answer. A client's leaving shows on the socket.
  const { readableEnded, errored } = request.socket ?? {};
  const isCutForError = log.hasError && (!!response.errored || !(readableEnded || errored));
  log.end(response.headersSent ? response.statusCode : undefined, isCut && !isCutForError);
}

/** Node emits `finish` also for a body that the connection did not live to carry. */
function hasLostClient({ request }: Exchange): boolean {
  return (request.httpVersionMajor === 2 ? request.aborted : request.socket?.destroyed) === true;
}

const queues = new WeakMap<Socket, Set<() => void>>();

/** A response that waits behind another on its connection is told nothing when that closes. */
function followQueued(socket: Socket, exchange: Exchange, log: RequestLog): void {
  const queue = queues.get(socket) ?? new Set();
  if (!queues.has(socket)) {
    queues.set(socket, queue);
    socket.once("close", () => {
      for (const abort of queue) abort();
    });
  }
  const abort = (): void => log.end(undefined, true);
  queue.add(abort);
  exchange.response.once("finish", () => queue.delete(abort));
}
