import { noticeOnce } from "@slf4t/api/internal/loggers";
import { scopeStorage, whenSettled } from "@slf4t/api/internal/scope";
import type { RequestOptions } from "../request/options.js";
import { RequestLog } from "../request/request-log.js";
import { resolveOptions, type Settings } from "../request/settings.js";
import { enterRequest, leaveRequest } from "./enter-request.js";
import type { Exchange } from "./exchange.js";
import type { NodeRequest, NodeResponse } from "./node-messages.js";
import { endAfterThrow, trackExchange } from "./track-exchange.js";

/** The middleware that `logRequests` makes. */
export interface RequestLogger<Request = NodeRequest> {
  /** Runs the rest of the calling function in the request's scope. This form cannot log what the handler throws. */
  (request: Request, response: NodeResponse): void;
  /** Runs `next` in the request's scope, and passes on what it returns or throws. */
  <Result>(request: Request, response: NodeResponse, next: () => Result): Result;
  /** Express error middleware, to add after the routes. Puts the error on the request's last event, and passes it on. */
  readonly errors: (error: unknown, request: Request, response: NodeResponse, next: (error: unknown) => void) => void;
}

const LOG = Symbol.for("slf4t.request");

type Tracked<Request> = Request & { [LOG]?: RequestLog<Request> };

/**
 * Middleware for `node:http`, `node:http2`, Express and Nest. Adds a `requestId` to every event of a request, and logs
 * one event when the request ends. A second one, on a route, adds its options to the first's. Throws on a bad option.
 *
 * @example
 * ```ts
 * import { createServer } from "node:http";
 * import { logRequests } from "slf4t/http";
 *
 * const requests = logRequests({ level: ({ status }) => (status === 404 ? "warn" : undefined) });
 * createServer((request, response) => requests(request, response, () => response.end("ok")));
 * ```
 */
export function logRequests<Request extends NodeRequest = NodeRequest>(
  options: RequestOptions<Request> = {},
): RequestLogger<Request> {
  const settings = resolveOptions(options, "logRequests");
  const warnOnce = noticeOnce();

  function middleware(request: Request, response: NodeResponse, next?: () => unknown): unknown {
    const earlier = (request as Tracked<Request>)[LOG];
    if (earlier) return extend(earlier, request, next);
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

  /** A route or a mounted application may have a middleware of its own, after the application's. */
  function extend(log: RequestLog<Request>, request: Request, next: (() => unknown) | undefined): unknown {
    // The log of an older copy of slf4t cannot be extended.
    if (typeof log.extend !== "function") return next?.();
    if (changesId(settings, log.firstSettings)) {
      warnOnce("this request already has an id. Move idHeader, newId and keys.requestId to its first logRequests.");
    }
    const scope = log.extend(settings, request);
    if (!scope) return next?.();
    return typeof next === "function" ? scopeStorage().run(scope, next) : enterRequest(scope);
  }

  // Express recognizes error middleware by its four parameters.
  const errors: RequestLogger<Request>["errors"] = (error, request, response, next) => {
    // Earlier middleware, such as a body parser, may have failed before the request was seen.
    const log = (request as Tracked<Request>)[LOG] ?? begin(settings, request, response);
    log.fail(error);
    log.run(() => next(error));
  };

  return Object.assign(middleware, { errors }) as RequestLogger<Request>;
}

function changesId<Request>(later: Settings<Request>, first: Settings<Request>): boolean {
  const { idHeader, newId, keys } = later.given;
  return (
    (idHeader !== undefined && later.idHeader !== first.idHeader) ||
    (newId !== undefined && newId !== first.given.newId) ||
    (keys?.requestId !== undefined && keys.requestId !== first.keys.requestId)
  );
}

function begin<Request extends NodeRequest>(
  settings: Settings<Request>,
  request: Request,
  response: NodeResponse,
): RequestLog<Request> {
  const { method, originalUrl, url, headers } = request;
  const log = new RequestLog(settings, request, {
    method,
    url: originalUrl ?? url,
    incomingId: headers[settings.idHeader],
  });
  (request as Tracked<Request>)[LOG] = log;
  trackExchange({ request, response } as unknown as Exchange, log);
  return log;
}
