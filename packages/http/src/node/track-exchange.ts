import { atExit } from "@slf4t/runtime";
import type { RequestLog } from "../request/request-log.js";
import { countBody } from "./body-counter.js";
import { type Emitter, type Exchange, http2StreamOf, isClosed, type Socket } from "./exchange.js";
import { type ResponseState, readResponseState } from "./response-state.js";

/**
 * Sets the id header, and ends `log` when the response has been sent or the client disconnects. Also runs the listeners
 * of both objects in the request's scope, because Node would call them in the connection's.
 */
export function trackExchange(exchange: Exchange, log: RequestLog): void {
  const { request, response } = exchange;
  if (!response.headersSent) response.setHeader(log.idHeader, log.id);
  const emitOnRequest = request.emit;
  const emitOnResponse = response.emit;
  const isBodySent = countBody(exchange);
  let hasEnded = false;
  request.emit = (...args) => emitInScope(log, request, emitOnRequest, args);
  response.emit = (...args) => {
    if (hasEnded || (args[0] !== "finish" && args[0] !== "close"))
      return emitInScope(log, response, emitOnResponse, args);
    hasEnded = true;
    // Read before the listeners run: one of them closes a connection that is not kept alive.
    const state = readResponseState(exchange);
    return log.run(() => {
      try {
        return emitOnResponse.apply(response, args);
      } finally {
        end(log, state, isBodySent());
      }
    });
  };

  const stream = http2StreamOf(exchange);
  if (response.destroyed || isClosed(exchange)) {
    // The response closed while earlier middleware was running.
    const state = readResponseState(exchange);
    const isFinished = stream ? state.isFinished : response.writableEnded;
    queueMicrotask(() => end(log, { ...state, isFinished }));
  } else if (stream) {
    // The response to a HEAD request emits nothing until `end` is called, and a pipe never calls it.
    stream.once("close", () => end(log, readResponseState(exchange), isBodySent()));
  } else if (response.socket === null && request.socket) {
    trackPipelined(request.socket, exchange, log);
  }
}

/** Most events have no listener, and need no scope. */
function emitInScope(log: RequestLog, emitter: Emitter, emit: Emitter["emit"], args: unknown[]): unknown {
  return emitter.listenerCount(args[0]) > 0 ? log.run(() => emit.apply(emitter, args)) : emit.apply(emitter, args);
}

/** Ends `log` after a handler has thrown: once the caller has had a chance to respond, or at exit if it crashes. */
export function endAfterThrow(exchange: Exchange, log: RequestLog): void {
  const endNow = (): void => end(log, { ...readResponseState(exchange), isFinished: !isClosed(exchange) });
  const cancel = atExit("log", endNow);
  setTimeout(() => {
    cancel();
    endNow();
  });
}

function end(log: RequestLog, { status, isFinished, error, hasClientClosed }: ResponseState, isBodySent = false): void {
  if (error) log.fail(error);
  // A server closes the connection if it fails after sending headers. That is an error, and not an abort.
  if (isFinished || (log.hasError && !hasClientClosed)) log.end(status);
  else log.end(status, isBodySent ? "disconnected" : "aborted");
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
  const abort = (): void => log.end(undefined, "aborted");
  queue.add(abort);
  // Once it has the socket, the response gets its own `close` event.
  exchange.response.once("socket", () => queue.delete(abort));
}
