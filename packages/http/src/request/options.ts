import { getLogger, type LevelLike, type Logger } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { isThenable } from "@slf4t/api/internal/scope";
import { notice } from "@slf4t/api/spi";
import type { BacklogOptions } from "@slf4t/compose";
import { type BacklogSettings, backlogSettingsOf } from "@slf4t/compose/internal";
import { messageOf } from "@slf4t/values";

/** The options of `logRequests` and `logFetch`. */
export interface RequestOptions<Request> {
  /** Takes the event that ends each request. Default: the logger named `http`. */
  logger?: Logger | undefined;
  /** Leaves out the event that ends a request, such as a health check. The request still has its id. */
  ignore?: ((request: Request) => boolean | undefined) | undefined;
  /** More fields for every event of a request. It is called when the request begins. */
  fields?: ((request: Request) => object | undefined) | undefined;
  /** Holds a request's events from this level up, and writes them if it fails. Takes the options of `withBacklog` too. */
  backlog?: LevelLike | BacklogOptions | undefined;
}

/** Validated options. Their callbacks never throw. */
export interface Settings<Request> {
  readonly logger: Logger;
  readonly ignore: ((request: Request) => unknown) | undefined;
  readonly fields: ((request: Request) => object | undefined) | undefined;
  readonly backlog: BacklogSettings | undefined;
}

const KEYS = ["logger", "ignore", "fields", "backlog"] satisfies (keyof RequestOptions<unknown>)[];

export function resolveOptions<Request>(options: RequestOptions<Request>, owner: string): Settings<Request> {
  checkOptionKeys(options, KEYS, `the options of ${owner}`);
  const { logger = getLogger("http"), backlog } = options;
  return {
    logger: checkLogger(logger),
    ignore: guard("ignore", options.ignore),
    fields: guard("fields", options.fields),
    backlog:
      backlog === undefined ? undefined : backlogSettingsOf(typeof backlog === "object" ? backlog : { level: backlog }),
  };
}

/** Wraps a user's callback to return `undefined` if it fails. Warns only once, as it may fail for every request. */
function guard<Request, Result>(
  name: string,
  read: ((request: Request) => Result) | undefined,
): ((request: Request) => Result | undefined) | undefined {
  if (read === undefined) return undefined;
  if (typeof read !== "function") throw invalidOption(name, read, "a function of the request");
  let hasWarned = false;
  return (request) => {
    try {
      const result = read(request);
      if (!isThenable(result)) return result;
      // An unhandled rejection would crash the process.
      result.then(undefined, () => {});
      throw new TypeError("it returned a promise, which a request cannot wait for");
    } catch (thrown) {
      if (!hasWarned) notice(`the option ${name} failed, and is skipped where it does: ${messageOf(thrown)}`);
      hasWarned = true;
      return undefined;
    }
  };
}
