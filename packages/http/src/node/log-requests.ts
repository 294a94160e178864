import { whenSettled } from "@slf4t/api/internal/scope";
import { type RequestOptions, resolveOptions, type Settings } from "../request/options.js";
import { ID_HEADER } from "../request/request-id.js";
import { RequestLog } from "../request/request-log.js";
import { enterRequest, leaveRequest } from "./enter-request.js";
import type { NodeRequest, NodeResponse } from "./node-messages.js";
import { type Exchange, endAfterThrow, trackExchange } from "./track-exchange.js";

/** The middleware that `logRequests` makes. */
export interface RequestLogger<Request = NodeRequest> {
  /** Makes the rest of the calling function part of the request. What that throws is not seen. */
  (request: Request, response: NodeResponse): void;
  /** Runs `next` as part of the request, and passes on what it returns or throws. */
  <Result>(request: Request, response: NodeResponse, next: () => Result): Result;
  /** Express middleware for after the routes: puts the error that one throws on its request's event, and passes it on. */
  readonly errors: (error: unknown, request: Request, response: NodeResponse, next: (error: unknown) => void) => void;
}

const LOG = Symbol.for("slf4t.request");

type TrackedRequest = NodeRequest & { [LOG]?: RequestLog };

/**
 * Middleware for `node:http`, Express and Nest. It gives every event of a request its `requestId`, and ends the request
 * with one event. Throws on a bad option.
 */
export function logRequests<Request extends NodeRequest = NodeRequest>(
  options: RequestOptions<Request> = {},
): RequestLogger<Request> {
  const settings = resolveOptions(options, "logRequests");

  function middleware(request: Request, response: NodeResponse, next?: () => unknown): unknown {
    // An application and one that is mounted in it may both have this middleware.
    if ((request as TrackedRequest)[LOG]) return next?.();
    if (typeof next !== "function") {
      leaveRequest();
      return enterRequest(begin(settings, request, response).scope);
    }
    const log = begin(settings, request, response);
    return whenSettled(
      () => log.run(next),
      (result) => result,
      (thrown) => {
        log.fail(thrown);
        endAfterThrow({ request, response } as unknown as Exchange, log);
      },
    );
  }

  // Express recognizes error middleware by its four parameters.
  const errors: RequestLogger<Request>["errors"] = (error, request, response, next) => {
    // Earlier middleware, such as a body parser, may have failed before the request was seen.
    const log = (request as TrackedRequest)[LOG] ?? begin(settings, request, response);
    log.fail(error);
    log.run(() => next(error));
  };

  return Object.assign(middleware, { errors }) as RequestLogger<Request>;
}

function begin<Request extends NodeRequest>(
  settings: Settings<Request>,
  request: Request,
  response: NodeResponse,
): RequestLog {
  const { method, originalUrl, url, headers } = request;
  const log = new RequestLog(settings, request, { method, url: originalUrl ?? url, incomingId: headers[ID_HEADER] });
  (request as TrackedRequest)[LOG] = log;
  trackExchange({ request, response } as unknown as Exchange, log);
  return log;
}
