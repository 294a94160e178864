import { randomId } from "./random-id.js";

export const ID_HEADER = "x-request-id";

/** Accepts UUIDs, hex, base64 and the ids of common proxies, but nothing that could inject a log line or a header. */
const VALID_ID = /^[\w.:=+/@-]{1,128}$/;

/** The id that the client sent, if it is valid, or else a new one. */
export function requestIdOf(incoming: unknown): string {
  return typeof incoming === "string" && VALID_ID.test(incoming) ? incoming : randomId();
}
