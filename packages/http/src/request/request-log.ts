import { addContext, Level, type Logger } from "@slf4t/api";
import { endContext, nestScope, type Scope, scopeStorage } from "@slf4t/api/internal/scope";
import { Backlog } from "@slf4t/compose/internal";
import { isAbortError } from "./abort-error.js";
import { type FieldNames, withKeys } from "./keys.js";
import { pathOf } from "./path.js";
import { requestIdOf } from "./request-id.js";
import type { Settings } from "./settings.js";

/** What is known of a request when it begins. */
export interface RequestHead {
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly incomingId: unknown;
}

/**
 * How a response ended. `aborted` and `disconnected` both mean that the client closed the connection while the handler
 * was still at work, but after `disconnected` it had the whole response.
 */
export type Ending = "finished" | "disconnected" | "aborted";

/** After an abort the handler is still running and may fail later, so its backlog and context are kept this long. */
const KEEP_AFTER_ABORT_MS = 60_000;

/** A request's id, scope and last event, on any server. Only `run` can throw, if its function does. */
export class RequestLog<Request = never> {
  readonly id: string;
  readonly idHeader: string;
  scope: Scope;
  readonly #start = performance.now();
  readonly #method: string | undefined;
  readonly #path: string;
  /** The settings of each middleware that the request has passed, first to last. */
  readonly #applied: [Settings<Request>, ...Settings<Request>[]];
  /** Outermost first. */
  readonly #backlogs: Backlog[] = [];
  #logger: Logger;
  #keys: FieldNames;
  #chooseLevel: Settings<Request>["level"];
  #isIgnored = false;
  #failure: { readonly error: unknown } | undefined;
  #ending: Ending | undefined;
  #isClosed = false;

  constructor(settings: Settings<Request>, request: Request, head: RequestHead) {
    const outer = scopeStorage().getStore();
    this.id = requestIdOf(head.incomingId, settings.newId);
    this.idHeader = settings.idHeader;
    this.#method = head.method;
    this.#path = pathOf(head.url ?? "");
    this.#applied = [settings];
    this.#logger = settings.logger;
    this.#keys = settings.keys;
    this.#chooseLevel = settings.level;
    const backlog = this.#openBacklog(settings, outer);
    this.scope = nestScope(outer, { pairs: [settings.keys.requestId, this.id], backlog });
    this.#readRequest(settings, request);
  }

  /** The settings that gave the request its id. */
  get firstSettings(): Settings<Request> {
    return this.#applied[0];
  }

  /** Whether an error has been recorded for the last event. */
  get hasError(): boolean {
    return this.#failure !== undefined;
  }

  /**
   * Applies the options of a further middleware, such as a route's own. `fields`, `ignore` and `backlog` add to the
   * earlier ones, and the others replace them. Returns the scope for the rest of the request, if it needs a new one.
   */
  extend(settings: Settings<Request>, request: Request): Scope | undefined {
    if (this.#isClosed || this.#applied.includes(settings)) return undefined;
    this.#applied.push(settings);
    if (settings.given.logger) this.#logger = settings.logger;
    this.#keys = withKeys(this.#keys, settings.given.keys);
    this.#chooseLevel = settings.level ?? this.#chooseLevel;
    // Middleware in between may have opened a context of its own, which must stay.
    const current = scopeStorage().getStore() ?? this.scope;
    const backlog = this.#openBacklog(settings, current);
    if (backlog) this.scope = nestScope(this.scope, { backlog });
    this.#readRequest(settings, request);
    return backlog && nestScope(current, { backlog });
  }

  /** Runs `fn` in the request's scope. */
  run<Result>(fn: () => Result): Result {
    return scopeStorage().run(this.scope, fn);
  }

  /** Records an error for the last event. If that is written, ignored or has an error already, logs it separately. */
  fail(error: unknown): void {
    if (this.#failure && this.#failure.error === error) return;
    if (!this.#ending && !this.#isIgnored && !this.#failure) {
      this.#failure = { error };
      return;
    }
    const fields = { [this.#keys.method]: this.#method, [this.#keys.path]: this.#path, error };
    this.#write(this.#isCausedByDisconnect(error) ? "debug" : "error", "request failed", fields);
  }

  /** Writes the last event. Later calls do nothing. `sentStatus` is undefined if no headers were sent. */
  end(sentStatus: number | undefined, ending: Ending = "finished"): void {
    if (this.#ending) return;
    this.#ending = ending;
    const hasFailed = this.#failure !== undefined && !this.#isCausedByDisconnect(this.#failure.error);
    // Servers respond with 500 when a handler throws.
    const status = sentStatus ?? (hasFailed && ending !== "aborted" ? 500 : undefined);
    if (!this.#isIgnored) this.#writeLastEvent(status, hasFailed);
    else if (hasFailed) this.#flushBacklogs();

    if (ending === "aborted" && !hasFailed) setTimeout(() => this.#close(), KEEP_AFTER_ABORT_MS).unref?.();
    else this.#close();
  }

  #openBacklog(settings: Settings<Request>, outer: Scope | undefined): Backlog | undefined {
    const backlog = settings.backlog && new Backlog(settings.backlog, outer);
    if (backlog) this.#backlogs.push(backlog);
    return backlog;
  }

  #readRequest({ fields, ignore }: Settings<Request>, request: Request): void {
    if (fields) this.run(() => addContext(fields(request) ?? {}));
    if (ignore && this.run(() => ignore(request))) this.#isIgnored = true;
  }

  #isCausedByDisconnect(error: unknown): boolean {
    return (this.#ending === "aborted" || this.#ending === "disconnected") && isAbortError(error);
  }

  #writeLastEvent(status: number | undefined, hasFailed: boolean): void {
    const keys = this.#keys;
    const aborted = this.#ending === "aborted";
    const failure = hasFailed || aborted ? this.#failure : undefined;
    const fields: Record<string, unknown> = { [keys.method]: this.#method, [keys.path]: this.#path };
    if (status !== undefined) fields[keys.status] = status;
    fields[keys.durationMs] = Math.round((performance.now() - this.#start) * 100) / 100;
    if (aborted) fields.aborted = true;
    if (failure) fields.error = failure.error;

    const choose = this.#chooseLevel;
    const chosen = choose && this.run(() => choose({ status, error: failure?.error, aborted }, this.#logger));
    // An error that the user logs at a lower level was expected, so only a backlog's own trigger can flush it.
    if (hasFailed && (chosen ?? Level.Error) >= Level.Error) this.#flushBacklogs();
    const usual = hasFailed || (status ?? 0) >= 500 ? "error" : aborted ? "warn" : "info";
    this.#write(chosen ?? usual, "request", fields);
  }

  #flushBacklogs(): void {
    for (const backlog of this.#backlogs) this.run(() => backlog.flush());
  }

  #close(): void {
    this.#isClosed = true;
    endContext(this.scope);
    for (const backlog of this.#backlogs) backlog.close();
  }

  #write(level: "debug" | "info" | "warn" | "error" | Level, message: string, fields: object): void {
    const logger = this.#logger;
    try {
      if (typeof level === "string") this.run(() => logger[level](message, fields));
      else this.run(() => logger.log(logger.newEvent(level, { message }).withAll(fields)));
    } catch {
      // Only a test log throws here. It also fails its test at the end, so the server can safely carry on.
    }
  }
}
