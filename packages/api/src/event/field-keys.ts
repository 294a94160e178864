/** The keys under which a provider writes the built-in parts of an event. */
export interface FieldKeys {
  /** The key of the level. */
  readonly level: string;
  /** The key of the time. */
  readonly timestamp: string;
  /** The key of the logger's name. */
  readonly logger: string;
  /** The key of the message. */
  readonly message: string;
  /** The key of the field `error`. */
  readonly error: string;
}

/** The `fieldKeys` of a provider that renames none. */
export const DEFAULT_FIELD_KEYS: FieldKeys = Object.freeze({
  level: "level",
  timestamp: "timestamp",
  logger: "logger",
  message: "message",
  error: "error",
});

/** The keys that no field may take on a line. */
export function builtInKeys({ level, timestamp, logger, message }: FieldKeys): string[] {
  return [level, timestamp, logger, message];
}

/** `fields`, with each `reserved` key prefixed by `_` until it is unique. */
export function avoidKeys(fields: Iterable<[string, unknown]>, reserved: readonly string[]): [string, unknown][] {
  const taken = new Set([...reserved, ...new Map(fields).keys()]);
  return [...fields].map(([key, value]) => {
    if (reserved.includes(key)) while (taken.has(key)) key = `_${key}`;
    taken.add(key);
    return [key, value];
  });
}
