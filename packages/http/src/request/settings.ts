import { getLogger, type Level, type Logger, parseLevel } from "@slf4t/api";
import { checkLogger } from "@slf4t/api/internal/loggers";
import { checkFunction, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { type BacklogSettings, backlogSettingsOf } from "@slf4t/compose/internal";
import { guardCallback } from "./guard-callback.js";
import { type FieldNames, resolveKeys } from "./keys.js";
import type { RequestOptions, RequestOutcome } from "./options.js";
import { checkIdHeader, checkNewId } from "./request-id.js";

/** Validated options. Their callbacks never throw. */
export interface Settings<Request> {
  /** A copy of the options, which tells what the user set from what is a default. */
  readonly given: RequestOptions<Request>;
  readonly logger: Logger;
  readonly ignore: ((request: Request) => boolean | undefined) | undefined;
  readonly fields: ((request: Request) => object | undefined) | undefined;
  readonly backlog: BacklogSettings | undefined;
  readonly idHeader: string;
  readonly newId: (() => string | undefined) | undefined;
  readonly keys: FieldNames;
  /** `logger` is the one that writes the event. Its provider may have custom levels. */
  readonly level: ((outcome: RequestOutcome, logger: Logger) => Level | undefined) | undefined;
}

const KEYS: (keyof RequestOptions<unknown>)[] = [
  "logger",
  "ignore",
  "fields",
  "backlog",
  "idHeader",
  "newId",
  "keys",
  "level",
];

/** Validates the options of the function named `owner`, and fills in the defaults. */
export function resolveOptions<Request>(options: RequestOptions<Request>, owner: string): Settings<Request> {
  checkOptionKeys(options, KEYS, `the options of ${owner}`);
  const { logger = getLogger("http"), ignore, fields, backlog, idHeader = "x-request-id", newId, level } = options;
  checkFunction("ignore", ignore, "a function of the request");
  checkFunction("fields", fields, "a function of the request");
  checkFunction("newId", newId, "a function that returns a string");
  checkFunction("level", level, 'a function such as ({ status }) => (status === 404 ? "warn" : undefined)');
  return {
    given: { ...options },
    logger: checkLogger(logger),
    ignore: ignore && guardCallback(owner, "ignore", ignore, Boolean),
    fields: fields && guardCallback(owner, "fields", fields, checkFields),
    backlog:
      backlog === undefined ? undefined : backlogSettingsOf(typeof backlog === "object" ? backlog : { level: backlog }),
    idHeader: checkIdHeader(idHeader),
    newId: newId && guardCallback(owner, "newId", newId, checkNewId),
    keys: resolveKeys(options.keys),
    level:
      level && guardCallback(owner, "level", (outcome: RequestOutcome, _logger: Logger) => level(outcome), checkLevel),
  };
}

function checkFields(result: unknown): object | undefined {
  // `condition && { ... }` is a common way to add nothing.
  if (!result || typeof result === "object") return result || undefined;
  throw invalidOption("result", result, "an object with the fields, or undefined");
}

function checkLevel(result: unknown, _outcome: RequestOutcome, logger: Logger): Level | undefined {
  return result === undefined || result === null ? undefined : parseLevel(result as string, logger.provider.levels);
}
