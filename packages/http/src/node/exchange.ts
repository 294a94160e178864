import type { NodeRequest, NodeResponse } from "./node-messages.js";

export interface Emitter {
  emit(...args: unknown[]): unknown;
  listenerCount(name: unknown): number;
  once(name: string, listener: () => void): unknown;
}

export interface Socket {
  readonly destroyed: boolean;
  readonly readableEnded: boolean;
  readonly errored: unknown;
  once(name: "close", listener: () => void): unknown;
}

export interface Http2Stream {
  readonly aborted: boolean;
  readonly closed: boolean;
  readonly destroyed: boolean;
  readonly errored: { readonly code?: unknown } | null;
  readonly headersSent: boolean;
  readonly rstCode: number;
  readonly sentHeaders: { readonly ":status"?: number | string } | undefined;
  readonly writableFinished: boolean;
  once(name: "close", listener: () => void): unknown;
}

interface ResponseMembers {
  readonly socket?: Socket | null;
  readonly errored?: unknown;
  readonly destroyed?: boolean;
  readonly stream?: Http2Stream;
  getHeader?(name: string): unknown;
  write?(...args: unknown[]): unknown;
}

/** A request and its response, with the members of Node's classes that our public types leave out. */
export interface Exchange {
  readonly request: NodeRequest & Emitter & Partial<{ socket: Socket; httpVersionMajor: number }>;
  readonly response: NodeResponse & Emitter & ResponseMembers;
}

/** The stream that carries an HTTP/2 request. Undefined for HTTP/1. */
export function http2StreamOf({ request, response }: Exchange): Http2Stream | undefined {
  return request.httpVersionMajor === 2 ? response.stream : undefined;
}

/** Whether the socket, or the HTTP/2 stream, can carry no more of the response. */
export function isClosed(exchange: Exchange): boolean {
  const stream = http2StreamOf(exchange);
  return stream ? stream.closed || stream.destroyed : exchange.request.socket?.destroyed === true;
}
