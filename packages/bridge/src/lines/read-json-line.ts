import { Level } from "@slf4t/api";
import { avoidKeys } from "@slf4t/api/internal/events";
import type { FieldKeys, NamedLevels } from "@slf4t/api/spi";
import { type Dialect, dialectOf } from "./dialects.js";
import { type Member, parseMembers } from "./json-members.js";
import { readLevel } from "./line-level.js";
import { readTime } from "./line-time.js";
import { errorOfStack, hasFrames, reviveErrors } from "./revive-errors.js";

/** A parsed line. A part that it does not have is `undefined`. */
export interface Line {
  readonly level?: Level | undefined;
  readonly timestamp?: number | undefined;
  readonly logger?: string | undefined;
  readonly message: string;
  readonly fields: ReadonlyMap<string, unknown>;
  /** The built-in keys, such as pino's `name` and `pid`, with their values. */
  readonly builtIns: ReadonlyMap<string, unknown>;
  /** The line as it was written, less its time. */
  readonly text: string;
  /** The whole line, without colour codes. `readLine` gives the same parts for it again. */
  readonly source: string;
}

/** What is known of the program that writes the lines. */
export interface LineFormat {
  readonly levels: NamedLevels;
  readonly fieldKeys?: Partial<FieldKeys> | undefined;
}

/** The members of a line, from which the built-in keys are taken one by one. */
class Members {
  readonly left: Member[];
  readonly taken = new Map<string, unknown>();

  constructor(members: readonly Member[]) {
    this.left = [...members];
  }

  has(key: string): boolean {
    return this.left.some((member) => member.key === key);
  }

  /**
   * Removes the first of `keys` that `read` can parse. pino writes a field that is named like a built-in key as a
   * duplicate key. The built-in one comes first, except for the message, which is `last`.
   */
  take<Part>(keys: readonly string[], read: (value: unknown) => Part | undefined, end?: "last"): Part | undefined {
    for (const key of keys) {
      const places = this.left.map((member) => member.key);
      const at = end ? places.lastIndexOf(key) : places.indexOf(key);
      const member = this.left[at];
      const part = member && read(member.value);
      if (!member || part === undefined) continue;
      this.left.splice(at, 1);
      this.taken.set(key, member.value);
      return part;
    }
    return undefined;
  }
}

const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

function asMessage(value: unknown): string {
  return asText(value) ?? JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? String(item) : item));
}

function withKeys(dialect: Dialect, fieldKeys: Partial<FieldKeys>): Dialect {
  const given = Object.entries(fieldKeys).filter(([, key]) => key !== undefined);
  return { ...dialect, ...Object.fromEntries(given.map(([part, key]) => [part, [key]])) };
}

/** Lifts the parts out of objects such as ECS's `log`, and leaves the rest of those where it is. */
function liftParts(members: readonly Member[], { nests = [], level, logger, constants = [] }: Dialect): Member[] {
  const parts = [...level, ...logger, ...constants].filter((part) => !members.some(({ key }) => key === part));
  return members.flatMap((member) => {
    const { key, value, source } = member;
    if (!nests.includes(key) || typeof value !== "object" || value === null) return member;
    const inner = Object.entries(value);
    const lifted = inner.filter(([name]) => parts.includes(`${key}.${name}`));
    if (lifted.length === 0) return member;
    const rest = inner.filter((entry) => !lifted.includes(entry));
    return [
      ...lifted.map(([name, item]) => ({ key: `${key}.${name}`, value: item, source })),
      ...(rest.length > 0 ? [{ key, value: Object.fromEntries(rest), source }] : []),
    ];
  });
}

/** Java's and Python's ECS loggers spell an error as dotted keys. */
function takeDottedError(members: Members): unknown {
  if (!members.has("error.stack_trace") && !members.has("error.type")) return undefined;
  const [type, message = "", stack = ""] = ["type", "message", "stack_trace"].map((key) =>
    members.take([`error.${key}`], asText),
  );
  return reviveErrors({ type, message, stack }, true);
}

function takeError(members: Members, { error: keys, stack: stackKeys = [], nests }: Dialect): unknown {
  const error = members.take(keys, (value) => value, "last");
  if (error === undefined) {
    const ofStack = members.take(stackKeys, (value) => (hasFrames(value) ? errorOfStack(String(value)) : undefined));
    return ofStack ?? (nests && takeDottedError(members));
  }
  const lacksStack = typeof error === "object" && error !== null && "message" in error && !("stack" in error);
  const stack = lacksStack ? members.take(stackKeys, asText) : undefined;
  return reviveErrors(stack === undefined ? error : { ...(error as object), stack }, true);
}

function fieldsOf(members: Members, dialect: Dialect): Map<string, unknown> {
  const error = takeError(members, dialect);
  const fields = new Map<string, unknown>();
  for (const { key, value } of members.left) {
    const restored = dialect.restore?.(key, value);
    const isRestored = restored && !members.has(restored[0]);
    if (isRestored) members.taken.set(key, value);
    fields.set(...(isRestored ? restored : ([key, reviveErrors(value)] as const)));
  }
  // A field that is also called `error` moves aside, as it does in a log call.
  return error === undefined ? fields : new Map([...avoidKeys(fields, ["error"]), ["error", error]]);
}

/** What the JSON line of a logger says, or `undefined` if `text` is not one. */
export function readJsonLine(text: string, { levels, fieldKeys = {} }: LineFormat): Omit<Line, "source"> | undefined {
  const written = parseMembers(text);
  if (!written) return undefined;
  const isAsGiven = written.some(({ key }) => Object.values(fieldKeys).includes(key));
  const dialect = withKeys(dialectOf(written, levels), isAsGiven ? fieldKeys : {});
  const members = new Members(liftParts(written, dialect));

  const timestamp = members.take(dialect.timestamp, (value) => readTime(value, dialect.timeUnit));
  const time = written.find(({ key }) => members.taken.has(key));
  const level = members.take(dialect.level, (value) => readLevel(value, levels));
  const message = members.take(dialect.message, asMessage, "last");
  const hasLevelKey = dialect.level.some((key) => members.has(key));
  const isEvent =
    message === undefined
      ? level !== undefined && (timestamp !== undefined || level >= Level.Trace)
      : level !== undefined || timestamp !== undefined || hasLevelKey;
  if (!isEvent && !isAsGiven) return undefined;

  const logger = members.take(dialect.logger, asText);
  const { constants = [] } = dialect;
  if (constants.every((constant) => members.has(constant))) {
    for (const key of constants) members.take([key], (value) => value);
  }
  const fields = fieldsOf(members, dialect);
  const timeless = time ? `{${written.flatMap((member) => (member === time ? [] : member.source))}}` : text;
  return { level, timestamp, logger, message: message ?? "", fields, builtIns: members.taken, text: timeless };
}
