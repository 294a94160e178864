import { isObject, isStream, tagOf } from "../objects/kind.js";
import { maskUrlPasswords } from "./credentials.js";

/** What the requests and responses of Node and of fetch have between them. */
interface Message {
  readonly method?: string | null;
  readonly url?: string;
  /** Express shortens `url` inside a router. */
  readonly originalUrl?: string;
  readonly status?: unknown;
  readonly statusCode?: number | null;
  /** A ClientRequest has its URL in parts. */
  readonly protocol?: string;
  readonly host?: string;
  readonly path?: string;
}

/** `{ method, url }` of a request, or `{ status, url }` of a response. Headers and query strings carry credentials. */
export function httpSummary(value: unknown): object | undefined {
  if (!isObject(value)) return undefined;
  const isNodes = isStream(value) && ("httpVersion" in value || "headersSent" in value);
  if (!isNodes && !/^Re(quest|sponse)$/.test(tagOf(value))) return undefined;
  const message = value as Message;
  const { method, statusCode } = message;
  const whole =
    message.originalUrl ?? message.url ?? (message.path && `${message.protocol}//${message.host}${message.path}`);
  const status = statusCode ?? message.status;
  const head = typeof status === "number" ? { status } : method && { method };
  return head ? { ...head, ...(whole && { url: maskUrlPasswords(whole).replace(/[?#].*/s, "") }) } : undefined;
}
