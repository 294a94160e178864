import { Level, LogEvent } from "@slf4t/api";
import { STANDARD_LEVELS } from "@slf4t/api/spi";
import { type Member, parseMembers, readLevel, readTime, reviveErrors } from "@slf4t/bridge/lines";
import { isError, isObject, readProperty, rebuildError } from "@slf4t/values";
import { type LineMetadata, type LineOrigin, originOf } from "./line-origin.js";

/**
 * The event for a line. Its content is read only from the line, so whatever pino has hidden stays hidden,
 * by a serializer, by `redact` or by a hook that rewrites the text.
 */
export function eventOfLine(text: string, metadata: LineMetadata): LogEvent {
  const origin = originOf(metadata);
  const members = parseMembers(text);
  if (!members) return LogEvent.of({ level: origin.level ?? Level.Info, message: text });
  const logger = nameOf(members, origin);

  // A field named like a built-in key appears twice. pino's own key comes first, except for the message, which comes last.
  const take = (at: number): Member | undefined => (at < 0 ? undefined : members.splice(at, 1)[0]);
  const takeFirst = (key: string): unknown => take(members.findIndex((member) => member.key === key))?.value;
  const [level] = origin.levelKeys.map(takeFirst);
  const [time] = origin.timeKeys.map(takeFirst);
  origin.processKeys.forEach(takeFirst);
  const message = take(members.findLastIndex(({ key }) => key === origin.messageKey));

  const fields = new Map(members.flatMap((member) => entriesOf(member, origin)));
  if (logger !== undefined && fields.get("logger") === logger) fields.delete("logger");
  const { errorKey } = origin;
  let error: unknown;
  if (fields.has(errorKey) && (errorKey === "error" || !fields.has("error"))) {
    error = errorOf(fields.get(errorKey), readProperty(metadata.lastObj ?? {}, errorKey));
    fields.delete(errorKey);
  }
  return LogEvent.of({
    level: origin.level ?? readLevel(level, STANDARD_LEVELS) ?? Level.Info,
    // A line that comes straight from pino was written just now, whatever its time function makes of that.
    timestamp: metadata.lastLogger ? undefined : readTime(time),
    logger,
    message: textOf(message),
    fields,
    error,
  });
}

/** The last binding `logger`, or else `name`. A call's field of that name comes after the bindings. */
function nameOf(members: readonly Member[], { boundKeys }: LineOrigin): string | undefined {
  const names = ["logger", "name"].map((wanted) => {
    const written = members.filter(({ key }) => key === wanted);
    return written[(boundKeys?.filter((key) => key === wanted) ?? written).length - 1]?.value;
  });
  return names.find((name) => typeof name === "string");
}

function entriesOf({ key, value }: Member, { nestedKey }: LineOrigin): [string, unknown][] {
  return key === nestedKey && isObject(value) ? Object.entries(value) : [[key, value]];
}

function textOf(message: Member | undefined): string {
  if (message === undefined || message.value === null) return "";
  const { key, value, source } = message;
  return typeof value === "string" ? value : source.slice(source.indexOf(":", JSON.stringify(key).length) + 1).trim();
}

/** If the line names the class of the Error that was logged, the rebuilt Error gets that same class. */
function errorOf(written: unknown, logged: unknown): unknown {
  const { type, ...properties } = Object(written);
  const revived = reviveErrors(written, true);
  if (revived === written || !isError(logged) || Object(logged).constructor?.name !== type) return revived;
  return rebuildError({ ...properties, ...(revived as Error) }, logged);
}
