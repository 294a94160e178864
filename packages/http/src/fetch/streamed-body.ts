import { serverProcess } from "@slf4t/runtime";
import type { RequestLog } from "../request/request-log.js";

const STREAM_TYPE = /^(text\/event-stream|application\/(x-ndjson|jsonl|json-seq))/i;

/**
 * A response like `response`, whose request ends with its body, if that is still being made. One that is whole must
 * stay as it is, to keep its length.
 */
export function followIfStreamed(response: Response, log: RequestLog): Response | undefined {
  const { headers, status } = response;
  if (headers.has("content-length")) return undefined;
  const isDeclared = headers.has("transfer-encoding") || STREAM_TYPE.test(headers.get("content-type") ?? "");
  if (!isDeclared && !canTellByBody(response)) return undefined;
  const { body, statusText } = response;
  if (!body || body.locked || (!isDeclared && isByteStream(body))) return undefined;
  return new Response(followBody(body, status, log), { status, statusText, headers });
}

let isNode: boolean | undefined;

/**
 * Node's Response gives a whole body as a byte stream. In other runtimes, and for a server's imitation of the class, a
 * mere look at the body changes how it is sent.
 */
function canTellByBody(response: Response): boolean {
  if (isNode === undefined) {
    const versions = serverProcess()?.versions;
    isNode = !!versions && !versions.bun && !versions.deno;
  }
  return isNode && !isImitation(response);
}

/** Whether `response` is of a server's own class, which makes a body only when it is asked for one. */
export function isImitation(response: Response): boolean {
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

/** The same chunks at the same pace, made as part of the request, which ends with them. */
function followBody(body: ReadableStream, status: number, log: RequestLog): ReadableStream {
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
        log.end(status, true);
        return cancelled;
      },
    },
    { highWaterMark: 0 },
  );
}
