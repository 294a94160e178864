import { serverProcess } from "@slf4t/runtime";
import type { RequestLog } from "../request/request-log.js";

const STREAM_TYPE = /^(text\/event-stream|application\/(x-ndjson|jsonl|json-seq))/i;

/**
 * If the body is streamed, returns a copy of `response` that ends `log` after the last chunk. A buffered body is not
 * wrapped, because it would lose its `content-length`.
 */
export function trackIfStreamed(response: Response, log: RequestLog): Response | undefined {
  const { headers, status } = response;
  if (headers.has("content-length")) return undefined;
  const isDeclared = headers.has("transfer-encoding") || STREAM_TYPE.test(headers.get("content-type") ?? "");
  if (!isDeclared && !canInspectBody(response)) return undefined;
  const { body, statusText } = response;
  if (!body || body.locked || (!isDeclared && isByteStream(body))) return undefined;
  return new Response(trackBody(body, status, log), { status, statusText, headers });
}

/**
 * Node's Response exposes a buffered body as a byte stream. In other runtimes, and for a lazy body, just reading `body`
 * changes how the response is sent.
 */
function canInspectBody(response: Response): boolean {
  const versions = serverProcess()?.versions;
  return !!versions && !versions.bun && !versions.deno && !hasLazyBody(response);
}

/** Whether `response` is a server's lightweight Response, such as Hono's, which creates `body` on first access. */
export function hasLazyBody(response: Response): boolean {
  let owner: object | null = response;
  while (owner && !Object.hasOwn(owner, "body")) owner = Object.getPrototypeOf(owner);
  return !owner || owner === response || "body" in Object(Object.getPrototypeOf(owner));
}

function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: "byob" }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** Passes the chunks through without buffering. Reads them in the request's scope, and ends `log` after the last. */
function trackBody(body: ReadableStream, status: number, log: RequestLog): ReadableStream {
  const reader = body.getReader();
  let isCancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await log.run(() => reader.read());
          if (isCancelled) return;
          if (!done) return controller.enqueue(value);
          log.end(status);
          controller.close();
        } catch (thrown) {
          log.fail(thrown);
          log.end(status);
          throw thrown;
        }
      },
      cancel(reason) {
        isCancelled = true;
        const cancelled = log.run(() => reader.cancel(reason));
        log.end(status, "aborted");
        return cancelled;
      },
    },
    { highWaterMark: 0 },
  );
}
