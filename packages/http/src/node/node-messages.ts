/** What `logRequests` reads of a request. Those of `node:http`, `node:http2`, Express and Nest have this shape. */
export interface NodeRequest {
  /** The HTTP method. */
  readonly method?: string | undefined;
  /** The URL from the request line. Only its path is logged. */
  readonly url?: string | undefined;
  /** Express keeps the full URL here, because its routers shorten `url`. */
  readonly originalUrl?: string | undefined;
  /** The headers, by lower-case name. Only the id is read. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** What `logRequests` uses of a response. */
export interface NodeResponse {
  /** The status, which is logged once the headers are sent. */
  readonly statusCode: number;
  /** Whether the headers have been sent. */
  readonly headersSent: boolean;
  /** Whether `end` has been called. */
  readonly writableEnded: boolean;
  /** Used to send the id back. */
  setHeader(name: string, value: string): unknown;
}
