import { invalidOption } from "@slf4t/api/internal/options";
import { whenSettled } from "@slf4t/api/internal/scope";
import type { Exchange } from "../node/exchange.js";
import { trackExchange } from "../node/track-exchange.js";
import type { RequestOptions } from "../request/options.js";
import { RequestLog } from "../request/request-log.js";
import { resolveOptions } from "../request/settings.js";
import { hasLazyBody, trackIfStreamed } from "./streamed-body.js";
import { statusOfThrown } from "./thrown-response.js";

/** What `logFetch` reads of a request: a `Request`, or a framework's subclass of it. */
export interface FetchRequest {
  /** The HTTP method. */
  readonly method: string;
  /** The full URL. Only its path is logged. */
  readonly url: string;
  /** The headers, of which only the id is read. */
  readonly headers: { get(name: string): string | null };
}

/**
 * Wraps a fetch handler of Hono, Next.js, Bun, Deno or Workers. Adds a `requestId` to every event of a request, and logs
 * one event when the request ends. Arguments, result and errors pass through. Throws on a bad option.
 *
 * @example
 * ```ts
 * import { logFetch } from "slf4t/http";
 *
 * export default { fetch: logFetch(() => new Response("ok"), { backlog: "debug" }) };
 * ```
 */
export function logFetch<Incoming extends FetchRequest = Request, Rest extends unknown[] = [], Result = Response>(
  handler: (request: Incoming, ...rest: Rest) => Result,
  options: RequestOptions<Incoming> = {},
): (request: Incoming, ...rest: Rest) => Result {
  if (typeof handler !== "function") throw invalidOption("handler", handler, "a function such as app.fetch");
  const settings = resolveOptions(options, "logFetch");

  return function (this: unknown, request, ...rest) {
    const { method, url, headers } = request;
    const log = new RequestLog(settings, request, { method, url, incomingId: headers.get(settings.idHeader) });
    const exchange = exchangeOf(rest[0]);
    const { onResult, onError } = exchange ? endWithExchange(exchange, log) : endWithResponse(request, log);
    return whenSettled(() => log.run(() => handler.call(this, request, ...rest)), onResult, onError);
  };
}

/** What to do when the handler has returned or thrown. */
interface HandlerCallbacks {
  onResult(result: unknown): unknown;
  onError(thrown: unknown): void;
}

/** A handler may pass its environment to a subrequest, which must not be tracked as the same response. */
const tracked = new WeakSet<object>();

/** Hono's Node server passes Node's request and response too. Unlike a `Response`, they show when sending ends. */
function exchangeOf(environment: unknown): Exchange | undefined {
  const { incoming, outgoing } = Object(environment);
  if (!incoming || typeof outgoing?.setHeader !== "function" || tracked.has(outgoing)) return undefined;
  tracked.add(outgoing);
  return { request: incoming, response: outgoing };
}

function endWithExchange(exchange: Exchange, log: RequestLog): HandlerCallbacks {
  trackExchange(exchange, log);
  return {
    // A proxied response may have its own id header, which would overwrite ours.
    onResult: (result) => (isResponse(result) && result.headers.has(log.idHeader) ? withId(result, log) : result),
    onError: (thrown) => log.fail(thrown),
  };
}

function endWithResponse(request: FetchRequest, log: RequestLog): HandlerCallbacks {
  const { signal } = request as { signal?: AbortSignal };
  let status: number | undefined;
  const abort = (): void => log.end(status, "aborted");
  const end = (): void => {
    signal?.removeEventListener("abort", abort);
    log.end(status, signal?.aborted ? "aborted" : "finished");
  };
  signal?.addEventListener("abort", abort, { once: true });
  return {
    onResult(result) {
      if (!isResponse(result)) {
        end();
        return result;
      }
      status = result.status;
      const response = withId(result, log);
      // The body is never read if the method is HEAD or the client has disconnected.
      const isRead = request.method !== "HEAD" && !signal?.aborted;
      const streamed = isRead ? trackIfStreamed(response, log) : undefined;
      if (!streamed) end();
      return streamed ?? response;
    },
    onError(thrown) {
      status = statusOfThrown(thrown);
      if (status === undefined) log.fail(thrown);
      end();
    },
  };
}

function isResponse(result: unknown): result is Response {
  return typeof (result as Response | undefined)?.headers?.set === "function";
}

/** Sets the id header. Returns a copy if the headers are immutable, as those from `fetch` and redirects are. */
function withId(response: Response, { id, idHeader }: RequestLog): Response {
  // A response that already has another id may be shared between requests, so it must not be changed.
  if ((response.headers.get(idHeader) ?? id) !== id && !hasLazyBody(response))
    return copyWithId(response, idHeader, id);
  try {
    response.headers.set(idHeader, id);
    return response;
  } catch {
    return copyWithId(response, idHeader, id);
  }
}

function copyWithId(response: Response, idHeader: string, id: string): Response {
  try {
    const copy = new Response(response.body, response);
    copy.headers.set(idHeader, id);
    return copy;
  } catch {
    // The constructor rejects the status of `Response.error()` and of a protocol upgrade.
    return response;
  }
}
