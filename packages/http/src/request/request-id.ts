export const ID_HEADER = "x-request-id";

/** Accepts UUIDs, hex, base64 and the ids of common proxies, but nothing that could inject a log line or a header. */
const VALID_ID = /^[\w.:=+/@-]{1,128}$/;

/** The id that the client sent, if it is valid, or else a new one. */
export function requestIdOf(incoming: unknown): string {
  return typeof incoming === "string" && VALID_ID.test(incoming) ? incoming : randomUuid();
}

/** A version 4 UUID. Pages served over plain HTTP, and older versions of jsdom, have no `crypto.randomUUID`. */
function randomUuid(): string {
  if (typeof crypto.randomUUID === "function") return crypto.randomUUID();
  const bytes = crypto.getRandomValues(new Uint8Array(32));
  let next = 0;
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (mark) => {
    const digit = (bytes[next++] as number) % 16;
    return (mark === "x" ? digit : 8 + (digit % 4)).toString(16);
  });
}
