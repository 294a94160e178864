import { readProperty } from "@slf4t/values";

/** The `digest` of what Next.js throws for `redirect()`, `notFound()`, `forbidden()` and `unauthorized()`. */
const NEXT_DIGEST = /^NEXT_REDIRECT;.*;(\d{3});$|^NEXT_HTTP_ERROR_FALLBACK;(\d{3})$/s;

/** The status, if the handler threw in order to respond: a `Response`, or one of Next.js's control-flow errors. */
export function statusOfThrown(thrown: unknown): number | undefined {
  if (thrown instanceof Response) return thrown.status;
  const digest = readProperty(Object(thrown), "digest");
  const [, ofRedirect, status = ofRedirect] = (typeof digest === "string" && NEXT_DIGEST.exec(digest)) || [];
  return status === undefined ? undefined : Number(status);
}
