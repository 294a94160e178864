import { atExit } from "@slf4t/runtime";
import { ID_HEADER } from "../request/request-id.js";
import type { RequestLog } from "../request/request-log.js";
import type { NodeRequest, NodeResponse } from "./node-messages.js";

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

/** A request and its response, with the members of Node's classes that our public types leave out. */
export interface Exchange {
  readonly request: NodeRequest & Emitter & Partial<{ socket: Socket; httpVersionMajor: number; aborted: boolean }>;
  readonly response: NodeResponse & Emitter & Partial<{ socket: Socket | null; errored: unknown; destroyed: boolean }>;
}

/**
 * Sets the id header, and ends `log` when the response has been sent or the client disconnects. Also runs the listeners
 * of both objects in the request's scope, because Node would call them in the connection's.
 */
export function trackExchange(exchange: Exchange, log: RequestLog): void {
  const { request, response } = exchange;
  if (!response.headersSent) response.setHeader(ID_HEADER, log.id);
  const emitOnRequest = request.emit;
  const emitOnResponse = response.emit;
  const wasEnded = response.writableEnded;
  let hasEnded = false;
  request.emit = (...args) => emitInScope(log, request, emitOnRequest, args);
  response.emit = (...args) => {
    if (hasEnded || (args[0] !== "finish" && args[0] !== "close"))
      return emitInScope(log, response, emitOnResponse, args);
    hasEnded = true;
    // Check before the listeners run: one of them closes a connection that is not kept alive.
    const isIncomplete = !response.writableEnded || hasClientDisconnected(exchange);
    return log.run(() => {
      try {
        return emitOnResponse.apply(response, args);
      } finally {
        end(exchange, log, isIncomplete);
      }
    });
  };
  // The response may have closed while earlier middleware was running.
  if (response.destroyed || hasClientDisconnected(exchange)) queueMicrotask(() => end(exchange, log, !wasEnded));
  else if (response.socket === null && request.socket) trackPipelined(request.socket, exchange, log);
}

/** Most events have no listener, and need no scope. */
function emitInScope(log: RequestLog, emitter: Emitter, emit: Emitter["emit"], args: unknown[]): unknown {
  return emitter.listenerCount(args[0]) > 0 ? log.run(() => emit.apply(emitter, args)) : emit.apply(emitter, args);
}

/** Ends `log` after a handler has thrown: once the caller has had a chance to respond, or at exit if it crashes. */
export function endAfterThrow(exchange: Exchange, log: RequestLog): void {
  const endNow = (): void => end(exchange, log, hasClientDisconnected(exchange));
  const cancel = atExit("log", endNow);
  setTimeout(() => {
    cancel();
    endNow();
  });
}

function end({ request, response }: Exchange, log: RequestLog, isIncomplete: boolean): void {
  // A stream that fails destroys the response with its error.
  if (response.errored) log.fail(response.errored);
  // A server closes the connection if it fails after sending headers. If the client closed it, the socket shows that.
  const { readableEnded, errored } = request.socket ?? {};
  const isClosedByServer = log.hasError && (!!response.errored || !(readableEnded || errored));
  log.end(response.headersSent ? response.statusCode : undefined, isIncomplete && !isClosedByServer);
}

/** Node emits `finish` even if the connection closed before the whole body was sent. */
function hasClientDisconnected({ request }: Exchange): boolean {
  return (request.httpVersionMajor === 2 ? request.aborted : request.socket?.destroyed) === true;
}

const queues = new WeakMap<Socket, Set<() => void>>();

/** A pipelined response that is still waiting for the socket gets no event when the connection closes. */
function trackPipelined(socket: Socket, exchange: Exchange, log: RequestLog): void {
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
