import type { NamedLevels } from "@slf4t/api/spi";
import { parseMembers } from "@slf4t/bridge/lines";
import { type LevelComparison, levelsOfPino } from "./pino-levels.js";
import type { Serializer } from "./serializer.js";

/** The part of a pino logger that slf4t uses. It is declared here, so that these types compile where pino is not installed. */
export interface PinoInstance {
  /** pino's number for each level's name. */
  readonly levels: { readonly values: Readonly<Record<string, number>> };
  /** Whether the logger writes the level of this name. */
  isLevelEnabled(level: string): boolean;
  /** The fields on each of its lines. */
  bindings(): Record<string, unknown>;
  /** A logger with more bindings. */
  child(bindings: Record<string, unknown>, options?: object): unknown;
}

/** Gives a value as JSON, with what pino's `redact` names in it hidden. */
export type Redactor = (value: unknown) => string | undefined;

export type PinoLogMethod = (this: PinoInstance, ...args: unknown[]) => void;

/** What a pino logger keeps under `pino.symbols`, by their descriptions. */
export interface PinoSettings {
  messageKey: string;
  errorKey: string;
  nestedKey: string | null;
  /** The bindings as JSON text: `,"pid":1`. */
  chindings: string;
  /** The start of a line, by level: `{"level":30`. */
  lsCache: Record<string, string>;
  time: () => string;
  levelComp: LevelComparison;
  serializers: Record<string, Serializer | undefined>;
  stringifiers: Record<string | symbol, Redactor | undefined>;
  formatters: { log?: ((fields: object) => object) | undefined; bindings?: (bindings: object) => object };
  hooks: { logMethod?: (this: PinoInstance, args: unknown[], method: PinoLogMethod, level: number) => void };
  mixin: unknown;
  mixinMergeStrategy: unknown;
  write: unknown;
  stream: object;
  /** Makes the line. */
  asJson: (this: PinoInstance, fields: object, message: unknown, level: number, time: string) => string;
}

/**
 * The key of one of a pino logger's settings. They are looked up by description, because each installed copy of pino
 * has its own `pino.symbols`, and the logger may come from any.
 */
export function settingKey(pino: object, name: keyof PinoSettings | "wildcardFirst" | "redactFmt"): symbol {
  for (let owner: object | null = pino; owner; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === `pino.${name}`);
    if (key) return key;
  }
  return Symbol(name);
}

export function settingOf<Name extends keyof PinoSettings>(pino: PinoInstance, name: Name): PinoSettings[Name] {
  return Reflect.get(pino, settingKey(pino, name));
}

/** A logger that inherits everything from `pino` except `changes`. Unlike `child`, this does not call `onChild`. */
export function derive(pino: PinoInstance, changes: Partial<PinoSettings>): PinoInstance {
  const derived = Object.create(pino);
  for (const [name, value] of Object.entries(changes)) derived[settingKey(pino, name as keyof PinoSettings)] = value;
  return derived;
}

/** How a pino logger lays out its lines. */
export interface PinoLayout {
  readonly messageKey: string;
  readonly errorKey: string;
  readonly nestedKey: string | undefined;
  /** The keys of the level and of the time, which a formatter and a time function may have renamed or added to. */
  readonly levelKeys: readonly string[];
  readonly timeKeys: readonly string[];
}

export function layoutOf(pino: PinoInstance): PinoLayout {
  return {
    messageKey: settingOf(pino, "messageKey"),
    errorKey: settingOf(pino, "errorKey"),
    nestedKey: settingOf(pino, "nestedKey") || undefined,
    levelKeys: [...new Set(Object.values(settingOf(pino, "lsCache")).flatMap((text) => keysIn(text.slice(1))))],
    timeKeys: keysIn(settingOf(pino, "time").call(pino)),
  };
}

export function levelsOf(pino: PinoInstance): NamedLevels {
  return levelsOfPino(pino.levels.values, settingOf(pino, "levelComp"));
}

/** The keys in a piece of a JSON object, such as `,"pid":1`, including duplicates. */
export function keysIn(members: string): string[] {
  return parseMembers(`{${members.replace(/^,/, "")}}`)?.map(({ key }) => key) ?? [];
}
