import type { LevelLike, Logger } from "@slf4t/api";
import type { BacklogOptions } from "@slf4t/compose";

/** The options of `logRequests` and `logFetch`. If a callback fails, the request goes on without it, with one warning. */
export interface RequestOptions<Request> {
  /** The logger for the event that ends each request. Default: the logger named `http`. */
  logger?: Logger | undefined;
  /** Return `true` to leave out the event that ends a request, such as a health check. The request still has its id. */
  ignore?: ((request: Request) => boolean | undefined) | undefined;
  /** Returns more fields for every event of a request. Called when the request begins. */
  fields?: ((request: Request) => object | undefined) | undefined;
  /** Holds a request's events from this level up, and writes them if it fails. Also takes `withBacklog`'s options. */
  backlog?: LevelLike | BacklogOptions | undefined;
  /** The header that the id is read from, and sent back in. Default: `x-request-id`. */
  idHeader?: string | undefined;
  /** Makes the id of a request that came without a valid one: 1 to 128 visible ASCII characters. Default: a UUID. */
  newId?: (() => string) | undefined;
  /** Other names for the request's fields, such as `{ requestId: "reqId" }`. */
  keys?: RequestKeys | undefined;
  /**
   * Chooses the level of the event that ends a request. Return nothing for the usual one: Error for an error or a 5xx,
   * Warn for an abort, and otherwise Info.
   */
  level?: ((outcome: RequestOutcome) => LevelLike | undefined) | undefined;
}

/** The names of a request's fields. Each defaults to the name of its option. */
export interface RequestKeys {
  /** The id, which is on every event of the request. */
  requestId?: string | undefined;
  /** The HTTP method. */
  method?: string | undefined;
  /** The URL's path, without the query. */
  path?: string | undefined;
  /** The response's status code. */
  status?: string | undefined;
  /** How long the request took, in milliseconds. */
  durationMs?: string | undefined;
}

/** How a request ended. */
export interface RequestOutcome {
  /** The status that is logged. Undefined if the client disconnected before one was sent. */
  readonly status: number | undefined;
  /** What the handler threw or the body failed with, if anything. */
  readonly error: unknown;
  /** Whether the connection closed before the whole response was sent. */
  readonly aborted: boolean;
}
