/** What is used of a pino logger. It is spelled out, so that these types compile where pino is not installed. */
export interface PinoInstance {
  readonly levels: { readonly values: Readonly<Record<string, number>> };
  isLevelEnabled(level: string): boolean;
  bindings(): Record<string, unknown>;
  child(bindings: Record<string, unknown>, options?: object): unknown;
}

export type Serializer = (value: never) => unknown;

/**
 * The key of one of a pino logger's settings. They are looked up by description, because each installed copy of pino
 * has its own `pino.symbols`, and the logger may come from any.
 */
export function settingKey(pino: object, name: string): symbol {
  for (let owner: object | null = pino; owner; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === `pino.${name}`);
    if (key) return key;
  }
  return Symbol(name);
}

/** How a pino logger lays out its lines. */
export interface PinoSettings {
  readonly messageKey: string;
  readonly errorKey: string;
  readonly nestedKey: string | undefined;
  /** The keys of the level and of the time, which a formatter and a time function may have renamed or added to. */
  readonly levelKeys: readonly string[];
  readonly timeKeys: readonly string[];
  /** All but pino's own for errors. */
  readonly serializers: ReadonlyMap<string, Serializer>;
  /** Whether a mixin, a `log` formatter or a hook sees each call's fields, and so would miss a child's bindings. */
  readonly readsFields: boolean;
  isRedacted(key: string): boolean;
}

export function settingsOf(pino: PinoInstance): PinoSettings {
  const read = <Value>(name: string): Value | undefined => Reflect.get(pino, settingKey(pino, name));
  const redactors = read<object>("stringifiers") ?? {};
  const levelTexts = Object.values(read<Record<string, string>>("lsCache") ?? { info: '{"level":0' });
  return {
    messageKey: read("messageKey") ?? "msg",
    errorKey: read("errorKey") ?? "err",
    nestedKey: read<string>("nestedKey") || undefined,
    levelKeys: [...new Set(levelTexts.flatMap((text) => keysIn(text.slice(1))))],
    timeKeys: keysIn(read<() => string>("time")?.call(pino) ?? ""),
    serializers: ownSerializers(read("serializers")),
    readsFields: Boolean(
      read("mixin") || read<{ log?: unknown }>("formatters")?.log || read<{ logMethod?: unknown }>("hooks")?.logMethod,
    ),
    isRedacted: (key) => Object.hasOwn(redactors, key) || settingKey(redactors, "wildcardFirst") in redactors,
  };
}

/** The keys of a logger's bindings. Unlike `bindings()`, it includes `pid` and `hostname`. */
export function boundKeysOf(pino: PinoInstance): string[] {
  return keysIn(Reflect.get(pino, settingKey(pino, "chindings")) ?? "");
}

/** The keys in a piece of a JSON object, such as `,"pid":1`. */
function keysIn(members: string): string[] {
  return Object.keys(JSON.parse(`{${members.replace(/^,/, "")}}`));
}

/** pino's standard serializer for errors is left out: it flattens causes into the message, and the value rules do not. */
export function ownSerializers(serializers: Readonly<Record<string, Serializer>> = {}): Map<string, Serializer> {
  return new Map(
    Object.entries(serializers).filter(([, run]) => typeof run === "function" && run.name !== "errSerializer"),
  );
}
