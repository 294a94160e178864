import { readProperty } from "@slf4t/values";

/** The codes with which Node, body parsers and `pipeline` report that the client has disconnected. */
const ABORT_CODES: readonly unknown[] = ["ABORT_ERR", "ECONNABORTED", "ECONNRESET", "ERR_STREAM_PREMATURE_CLOSE"];
/** The messages of multer's abort errors, which have no code. */
const ABORT_MESSAGE = /^request (aborted|closed)$/i;

/** Whether `error` is the kind that a handler gets when its client disconnects. */
export function isAbortError(error: unknown): boolean {
  const thrown = Object(error);
  if (readProperty(thrown, "name") === "AbortError" || ABORT_CODES.includes(readProperty(thrown, "code"))) return true;
  const message = readProperty(thrown, "message");
  return typeof message === "string" && ABORT_MESSAGE.test(message);
}
