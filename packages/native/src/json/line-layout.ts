import { Fields, type Level, type LogEvent, levelName } from "@slf4t/api";
import { errorKeyOf } from "@slf4t/api/internal/events";
import { invalidOption } from "@slf4t/api/internal/options";
import { type FieldKeys, type NamedLevels, ROOT_NAME, uniqueEntries } from "@slf4t/api/spi";
import {
  DIALECTS,
  type Dialect,
  type DialectName,
  type ErrorLayout,
  type Member,
  type Rename,
  type Slot,
} from "./dialects.js";

type Entry = [key: string, value: unknown];

export const STACK_TRACE = "stack_trace";

/**
 * A dialect under a provider's options. `lineOf` defines its lines, and `JsonEncoder` is a fast path to the same bytes.
 */
export class LineLayout {
  readonly errorKey: string;
  readonly errorLayout: ErrorLayout;
  /** Whether the event's error is restructured, and is found under `err` too. Plain JSON does neither. */
  readonly hasErrorLayout: boolean;
  readonly renames: ReadonlyMap<string, Rename>;
  /** The built-in keys, which no field may take. */
  readonly reserved: readonly string[];
  /** Those, and the keys that `sources` may be written under. */
  readonly allKeys: readonly string[];
  /** The fields that the dialect renames or restructures. */
  readonly sources: readonly string[];
  readonly hasEpochTime: boolean;
  readonly #members: readonly (readonly [key: string, member: Member])[];
  readonly #levels: NamedLevels;

  /** Throws if `fieldKeys` gives two parts one key. */
  constructor(name: DialectName, fieldKeys: Partial<FieldKeys>, levels: NamedLevels) {
    const dialect: Dialect = DIALECTS[name];
    const keyOf = (part: string): string =>
      fieldKeys[part as keyof FieldKeys] ?? dialect.keys[part as keyof FieldKeys] ?? part;
    this.errorKey = keyOf("error");
    this.errorLayout = dialect.error ?? {};
    this.hasErrorLayout = dialect.error !== undefined;
    this.renames = new Map(Object.entries(dialect.renames?.() ?? {}));
    this.#members = Object.entries(dialect.header).map(([part, member]) => [keyOf(part), member]);
    this.reserved = this.#members.map(([key]) => key);
    this.#levels = levels;
    this.hasEpochTime = this.#members.some(([, member]) => member === "epochTime");
    this.sources = ["error", ...this.renames.keys()];
    this.allKeys = [...this.reserved, ...this.sources.flatMap((source) => this.keysFrom(source))];
    const twice = this.allKeys.find((key, at, all) => all.indexOf(key) !== at);
    if (twice) throw invalidOption("name in fieldKeys", twice, `a name that no other part of the ${name} format has`);
  }

  /** The keys that one of `sources` may be written under. */
  keysFrom(source: string): string[] {
    if (source !== "error") return [(this.renames.get(source) as Rename).key];
    return this.errorLayout.stackTrace === "beside" ? [this.errorKey, STACK_TRACE] : [this.errorKey];
  }

  /** The built-in keys and their values in order, with `fill` for what differs from line to line. */
  headerOf<Filled>(level: Level, logger: string, fill: (slot: Slot) => Filled): [string, Filled | string | number][] {
    const heading = {
      level,
      levelName: levelName(level, this.#levels),
      logger: logger === ROOT_NAME ? undefined : logger,
    };
    return this.#members.flatMap(([key, member]): [string, Filled | string | number][] => {
      const value = typeof member === "function" ? member(heading) : fill(member);
      return value === undefined ? [] : [[key, value]];
    });
  }

  /** The line, without a break, of the event that `resolveEvent` has returned for `original`. */
  lineOf(resolved: LogEvent, original = resolved): string {
    const { level, logger, timestamp, message } = resolved;
    const fields = this.hasErrorLayout ? fieldsWithErrAsError(resolved, original) : resolved.fields;
    const time = new Date(timestamp);
    const values = { isoTime: time, epochTime: time.getTime(), message };
    // Joined by hand, because an object would move keys that are numbers to the front.
    const members = [...this.headerOf(level, logger, (slot) => values[slot]), ...this.#entriesOf(fields)];
    return `{${members.map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`).join(",")}}`;
  }

  /** A field whose key is taken gets a `_` prefix. */
  #entriesOf(fields: Fields): Entry[] {
    const translated = [...fields].map(([key, value]) => this.#translate(key, value));
    const claimed = translated.flatMap((entries) => entries?.map(([key]) => key) ?? []);
    return uniqueEntries(fields, [...this.reserved, ...claimed]).flatMap((entry, at) => translated[at] ?? [entry]);
  }

  #translate(key: string, value: unknown): Entry[] | undefined {
    if (key === "error") return this.errorEntries(value);
    const rename = this.renames.get(key);
    return rename && typeof value === "string" ? [[rename.key, rename.convert?.(value) ?? value]] : undefined;
  }

  /** The entries that the line has for the field `error`, given as plain data. */
  errorEntries(error: unknown): Entry[] {
    const { hasType, stackTrace, isAlwaysObject } = this.errorLayout;
    if (typeof error !== "object") return [[this.errorKey, isAlwaysObject ? { message: String(error) } : error]];
    const { name, message, stack, type } = (error ?? {}) as Record<string, unknown>;
    if (typeof name !== "string" || typeof message !== "string") return [[this.errorKey, error]];

    const place = typeof stack === "string" ? stackTrace : undefined;
    const entries = uniqueEntries(Fields.of(error as object), place === "inside" ? [STACK_TRACE] : []).flatMap(
      ([key, value]): Entry[] => {
        if (key === "name" && hasType && type === undefined) return [["type", value]];
        if (key !== "stack" || !place) return [[key, value]];
        return place === "inside" ? [[STACK_TRACE, value]] : [];
      },
    );
    const written: Entry = [this.errorKey, Object.fromEntries(entries)];
    return place === "beside" ? [written, [STACK_TRACE, stack]] : [written];
  }
}

/**
 * The fields of `resolved`, with `err` renamed to `error` if it holds the event's error. Only the `original` event can
 * tell, since a resolved Error is plain data.
 */
function fieldsWithErrAsError(resolved: LogEvent, original: LogEvent): Fields {
  if (errorKeyOf(original.fields) === "error") return resolved.fields;
  return Fields.of([...resolved.fields].map(([key, value]) => [key === "err" ? "error" : key, value]));
}
