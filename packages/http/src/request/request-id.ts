import { invalidOption } from "@slf4t/api/internal/options";

/** Accepts UUIDs, hex, base64 and the ids of common proxies, but nothing that could inject a log line or a header. */
const VALID_ID = /^[\w.:=+/@-]{1,128}$/;

/** The application's own ids only have to be safe in a header. */
const VALID_NEW_ID = /^[!-~]{1,128}$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/** The id that the client sent, if it is valid, or else a new one. */
export function requestIdOf(incoming: unknown, newId: (() => string | undefined) | undefined): string {
  return typeof incoming === "string" && VALID_ID.test(incoming) ? incoming : (newId?.() ?? randomUuid());
}

/** Validates the `idHeader` option. Returns it in lower case, as Node's `request.headers` has it. */
export function checkIdHeader(name: unknown): string {
  if (typeof name === "string" && HEADER_NAME.test(name)) return name.toLowerCase();
  throw invalidOption("idHeader", name, 'the name of an HTTP header, such as "x-correlation-id"');
}

/** Validates what the `newId` option returned. */
export function checkNewId(id: unknown): string {
  if (typeof id === "string" && VALID_NEW_ID.test(id)) return id;
  throw invalidOption("id", id, "a string of 1 to 128 visible ASCII characters");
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
