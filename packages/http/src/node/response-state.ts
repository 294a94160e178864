import { type Exchange, type Http2Stream, http2StreamOf, isClosed } from "./exchange.js";

/** What Node's objects say about a response that is over. HTTP/1 and HTTP/2 keep these facts in different places. */
export interface ResponseState {
  /** Undefined if no headers were sent. */
  readonly status: number | undefined;
  /** Whether the server ended the response, and all of it was sent. */
  readonly isFinished: boolean;
  /** The error that the server destroyed the response with, as `pipeline` does when its source fails. */
  readonly error: unknown;
  /** Whether there is a sign that the client, and not the server, closed the connection. */
  readonly hasClientClosed: boolean;
}

export function readResponseState(exchange: Exchange): ResponseState {
  const stream = http2StreamOf(exchange);
  if (stream) return readHttp2State(stream);
  const { request, response } = exchange;
  return {
    status: response.headersSent ? response.statusCode : undefined,
    // Node emits `finish` even if the connection closed before the whole body was sent.
    isFinished: response.writableEnded && !isClosed(exchange),
    error: response.errored,
    hasClientClosed: !response.errored && Boolean(request.socket?.readableEnded || request.socket?.errored),
  };
}

const NO_ERROR = 0;
const CANCEL = 8;

/** Reads the stream and not the response, which knows nothing of `respondWithFile` or of a reset after `end`. */
function readHttp2State(stream: Http2Stream): ResponseState {
  const { headersSent, writableFinished, aborted, rstCode, errored } = stream;
  const isFinished = headersSent && writableFinished && !aborted && rstCode === NO_ERROR;
  const isPeerError = /^(ECONNRESET|EPIPE|ERR_HTTP2_(STREAM|SESSION)_ERROR)$/.test(String(errored?.code));
  return {
    status: headersSent ? Number(stream.sentHeaders?.[":status"] ?? 200) : undefined,
    isFinished,
    // A finished stream has an error if a body was written in response to HEAD, which does no harm.
    error: isFinished || isPeerError ? undefined : errored,
    hasClientClosed: isPeerError || rstCode === CANCEL,
  };
}
