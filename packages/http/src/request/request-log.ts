import { addContext, type Logger } from "@slf4t/api";
import { nestScope, type Scope, scopeStorage } from "@slf4t/api/internal/scope";
import { Backlog } from "@slf4t/compose/internal";
import { readProperty } from "@slf4t/values";
import type { Settings } from "./options.js";
import { pathOf } from "./path.js";
import { requestIdOf } from "./request-id.js";

/** What is known of a request when it begins. */
export interface RequestHead {
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly incomingId: unknown;
}

/** The codes with which Node, body parsers and `pipeline` report that the client has disconnected. */
const ABORT_CODES: readonly unknown[] = ["ABORT_ERR", "ECONNABORTED", "ECONNRESET", "ERR_STREAM_PREMATURE_CLOSE"];
/** The messages of multer's abort errors, which have no code. */
const ABORT_MESSAGE = /^request (aborted|closed)$/i;

const BACKLOG_AFTER_ABORT_MS = 60_000;

/** A request's id, scope and last event, on any server. Only `run` can throw, if its function does. */
export class RequestLog<Request = never> {
  readonly id: string;
  readonly scope: Scope;
  readonly #start = performance.now();
  readonly #logger: Logger;
  readonly #method: string | undefined;
  readonly #path: string;
  readonly #backlog: Backlog | undefined;
  readonly #isIgnored: boolean;
  #failure: { readonly error: unknown } | undefined;
  #state: "running" | "ended" | "aborted" = "running";

  constructor({ logger, ignore, fields, backlog }: Settings<Request>, request: Request, head: RequestHead) {
    const outer = scopeStorage().getStore();
    this.id = requestIdOf(head.incomingId);
    this.#logger = logger;
    this.#method = head.method;
    this.#path = pathOf(head.url ?? "");
    this.#backlog = backlog && new Backlog(backlog, outer);
    this.scope = nestScope(outer, { pairs: ["requestId", this.id], backlog: this.#backlog });
    if (fields) this.run(() => addContext(fields(request) ?? {}));
    this.#isIgnored = ignore ? Boolean(this.run(() => ignore(request))) : false;
  }

  /** Whether an error has been recorded for the last event. */
  get hasError(): boolean {
    return this.#failure !== undefined;
  }

  /** Runs `fn` in the request's scope. */
  run<Result>(fn: () => Result): Result {
    return scopeStorage().run(this.scope, fn);
  }

  /** Records an error for the last event. If that is written, ignored or has an error already, logs it separately. */
  fail(error: unknown): void {
    if (this.#failure && this.#failure.error === error) return;
    if (this.#state === "running" && !this.#isIgnored && !this.#failure) {
      this.#failure = { error };
      return;
    }
    const level = this.#state === "aborted" && isAbortError(error) ? "debug" : "error";
    this.#write(level, "request failed", { method: this.#method, path: this.#path, error });
  }

  /** Writes the last event. Later calls do nothing. `status` is undefined if no headers were sent. */
  end(status: number | undefined, isAborted = false): void {
    if (this.#state !== "running") return;
    this.#state = isAborted ? "aborted" : "ended";
    const failure = this.#failure;
    const hasFailed = failure !== undefined && !(isAborted && isAbortError(failure.error));
    if (hasFailed) this.run(() => this.#backlog?.flush());
    if (!this.#isIgnored) {
      const fields: Record<string, unknown> = { method: this.#method, path: this.#path };
      // Servers respond with 500 when a handler throws.
      const finalStatus = status ?? (hasFailed && !isAborted ? 500 : undefined);
      if (finalStatus !== undefined) fields.status = finalStatus;
      fields.durationMs = Math.round((performance.now() - this.#start) * 100) / 100;
      if (isAborted) fields.aborted = true;
      if (failure) fields.error = failure.error;
      this.#write(hasFailed || (finalStatus ?? 0) >= 500 ? "error" : isAborted ? "warn" : "info", "request", fields);
    }
    const backlog = this.#backlog;
    // The handler is still running and may fail later, so keep its backlog for a while.
    if (backlog && isAborted && !hasFailed) setTimeout(() => backlog.close(), BACKLOG_AFTER_ABORT_MS).unref?.();
    else backlog?.close();
  }

  #write(level: "debug" | "info" | "warn" | "error", message: string, fields: object): void {
    try {
      this.run(() => this.#logger[level](message, fields));
    } catch {
      // Only a test log throws here. It also fails its test at the end, so the server can safely carry on.
    }
  }
}

function isAbortError(error: unknown): boolean {
  const thrown = Object(error);
  if (readProperty(thrown, "name") === "AbortError" || ABORT_CODES.includes(readProperty(thrown, "code"))) return true;
  const message = readProperty(thrown, "message");
  return typeof message === "string" && ABORT_MESSAGE.test(message);
}
