import { isObject, isStream, tagOf } from "../objects/kind.js";
import { maskUrlPasswords } from "./credentials.js";

/** The properties to read from a request or a response, whether Node's or fetch's. */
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
  const isFromNode = isStream(value) && ("httpVersion" in value || "headersSent" in value);
  if (!isFromNode && !/^Re(quest|sponse)$/.test(tagOf(value))) return undefined;
  const message = value as Message;
  const { method, statusCode } = message;
  const url =
    message.originalUrl ?? message.url ?? (message.path && `${message.protocol}//${message.host}${message.path}`);
  const status = statusCode ?? message.status;
  const head = typeof status === "number" ? { status } : method && { method };
  return head ? { ...head, ...(url && { url: maskUrlPasswords(url).replace(/[?#].*/s, "") }) } : undefined;
}
