import type { LevelLike } from "@slf4t/api";
import { VALUE_KEYS } from "@slf4t/api/internal/options";
import type { FieldKeys, LevelOptions, ValueOptions } from "@slf4t/api/spi";
import type { Formatter } from "./format/formatter.js";
import type { TextOptions } from "./format/text.js";
import type { Interceptor } from "./interceptors/interceptor.js";

/** Where lines go, and how they look there. */
export interface OutputOptions {
  /** `"stderr"` (the default), `"stdout"`, a path to append to, a file descriptor, or an object that takes lines. */
  output?:
    | "stderr"
    | "stdout"
    | (string & {})
    | number
    | {
        /** Takes one line, with its line break. */
        write(line: string): unknown;
      }
    | undefined;
  /**
   * Default `"auto"`: text on a terminal, else JSON. `"gcp"`, `"ecs"` and `"pino"` are JSON as Google Cloud Logging,
   * Elastic and pino's tools read it.
   */
  format?: "auto" | "json" | "text" | "gcp" | "ecs" | "pino" | Formatter | undefined;
  /** The lowest level that is written, or `"off"`. */
  level?: LevelLike | undefined;
  /** Buffers lines until the end of the tick, an event from Error up, `flush()` or exit. Default false. */
  buffered?: boolean | undefined;
  /**
   * With `false`, a reader that stalls does not block the program: lines are queued, and past `maxQueued` dropped
   * and counted, the lowest levels first. Default true.
   */
  blocking?: boolean | undefined;
  /** The bytes that may wait for the reader if `blocking` is false. Default 8 MiB. */
  maxQueued?: number | undefined;
  /** For text. Default `"auto"`: on a terminal, and as `NO_COLOR` and `FORCE_COLOR` say. */
  color?: "auto" | boolean | undefined;
  /** How the text format looks. */
  text?: TextOptions | undefined;
}

/** The options of `NativeProvider`. */
export interface NativeOptions extends OutputOptions, LevelOptions, ValueOptions {
  /** Several outputs, in place of `output`. Each inherits the top-level options that it does not set. */
  outputs?: readonly OutputOptions[] | undefined;
  /**
   * Fields for every line, such as the service's name. A field of the context, the logger or the call wins over one of
   * the same key. Objects are read once, at set-up; use `lazy` for a value that changes.
   */
  fields?: object | undefined;
  /**
   * Adds the field `caller`: with `true` as `src/pay.ts:12`, and with `"function"` as `charge (src/pay.ts:12)`. It
   * takes a stack trace for each event, which costs microseconds. Default false.
   */
  location?: boolean | "function" | undefined;
  /** Run in order on each enabled event, before its values are resolved. */
  interceptors?: readonly Interceptor[] | undefined;
  /** Other names for the built-in keys and the error's key. */
  fieldKeys?: Partial<FieldKeys> | undefined;
}

export const FORMAT_NAMES = ["auto", "json", "text", "gcp", "ecs", "pino"] satisfies OutputOptions["format"][];

export const OUTPUT_KEYS = [
  "output",
  "format",
  "level",
  "buffered",
  "blocking",
  "maxQueued",
  "color",
  "text",
] satisfies (keyof OutputOptions)[];

export const NATIVE_KEYS = [
  ...OUTPUT_KEYS,
  "outputs",
  "levels",
  "customLevels",
  "fields",
  "location",
  "interceptors",
  "fieldKeys",
  ...VALUE_KEYS,
] satisfies (keyof NativeOptions)[];
