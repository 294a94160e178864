import { invalidOption } from "@slf4t/api/internal/options";
import { whenSettled } from "@slf4t/api/internal/scope";
import { type Exchange, followExchange } from "../node/follow-exchange.js";
import { type RequestOptions, settingsOf } from "../request/options.js";
import { ID_HEADER } from "../request/request-id.js";
import { RequestLog } from "../request/request-log.js";
import { followIfStreamed, isImitation } from "./streamed-body.js";
import { statusOfThrown } from "./thrown-answer.js";

/** What `logFetch` reads of a request: a `Request`, or a framework's subclass of it. */
export interface FetchRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
}

/**
 * Wraps a fetch handler, as Hono, Next.js, Bun, Deno and Workers have. It gives every event of a request its
 * `requestId`, and ends the request with one event. Arguments, result and errors pass through. Throws on a bad option.
 */
export function logFetch<Incoming extends FetchRequest = Request, Rest extends unknown[] = [], Result = Response>(
  handler: (request: Incoming, ...rest: Rest) => Result,
  options: RequestOptions<Incoming> = {},
): (request: Incoming, ...rest: Rest) => Result {
  if (typeof handler !== "function") throw invalidOption("handler", handler, "a function such as app.fetch");
  const settings = settingsOf(options, "logFetch");

  return function (this: unknown, request, ...rest) {
    const { method, url, headers } = request;
    const log = new RequestLog(settings, request, { method, url, incomingId: headers.get(ID_HEADER) });
    const exchange = exchangeOf(rest[0]);
    const ending = exchange ? endWithExchange(exchange, log) : endWithResponse(request, log);
    return whenSettled(() => log.run(() => handler.call(this, request, ...rest)), ending.onResult, ending.onError);
  };
}

/** What to do when the handler has returned or thrown. */
interface Ending {
  onResult(result: unknown): unknown;
  onError(thrown: unknown): void;
}

/** A handler may pass its environment on to a request of its own, which is another one. */
const followed = new WeakSet<object>();

/** Hono's server for Node passes Node's own objects along, which know better than a `Response` how a request ends. */
function exchangeOf(environment: unknown): Exchange | undefined {
  const { incoming, outgoing } = Object(environment);
  if (!incoming || typeof outgoing?.setHeader !== "function" || followed.has(outgoing)) return undefined;
  followed.add(outgoing);
  return { request: incoming, response: outgoing };
}

function endWithExchange(exchange: Exchange, log: RequestLog): Ending {
  if (!exchange.response.headersSent) exchange.response.setHeader(ID_HEADER, log.id);
  followExchange(exchange, log);
  return {
    // An id that the result has of its own, as a proxied one may, would replace that.
    onResult: (result) => (isResponse(result) && result.headers.has(ID_HEADER) ? withId(result, log.id) : result),
    onError: (thrown) => log.fail(thrown),
  };
}

function endWithResponse(request: FetchRequest, log: RequestLog): Ending {
  const { signal } = request as { signal?: AbortSignal };
  let status: number | undefined;
  const abort = (): void => log.end(status, true);
  const end = (): void => {
    signal?.removeEventListener("abort", abort);
    log.end(status, signal?.aborted);
  };
  signal?.addEventListener("abort", abort, { once: true });
  return {
    onResult(result) {
      if (!isResponse(result)) {
        end();
        return result;
      }
      status = result.status;
      const response = withId(result, log.id);
      // Nobody reads the body of an answer to HEAD, or to a client that has left.
      const isRead = request.method !== "HEAD" && !signal?.aborted;
      const streamed = isRead ? followIfStreamed(response, log) : undefined;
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

/** `response` with the id, or a copy with it where the headers are immutable, as those from `fetch` and redirects are. */
function withId(response: Response, id: string): Response {
  // One that has another id may be a constant, on its way to that request's client.
  if ((response.headers.get(ID_HEADER) ?? id) !== id && !isImitation(response)) return copyWithId(response, id);
  try {
    response.headers.set(ID_HEADER, id);
    return response;
  } catch {
    return copyWithId(response, id);
  }
}

function copyWithId(response: Response, id: string): Response {
  try {
    const copy = new Response(response.body, response);
    copy.headers.set(ID_HEADER, id);
    return copy;
  } catch {
    // `Response.error()` and an upgrade have a status that no copy may have.
    return response;
  }
}
