import type { LevelLike, LogEvent } from "@slf4t/api";
import { LEVEL_KEYS } from "@slf4t/api/internal/loggers";
import { checkChoice, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { type NamedLevels, parseThreshold } from "@slf4t/api/spi";
import type { Pattern, RecordingOptions } from "@slf4t/recording";

/** What a test's log shows, and what in it fails the test. */
export interface TestLogOptions extends RecordingOptions {
  /** The lowest level that is recorded. Default Debug, and Trace with `strict`. */
  level?: LevelLike | undefined;
  /** Makes the log a strict recorder, and so too the recorders that are created inside the test. Default false. */
  strict?: boolean | undefined;
  /** Any event that matches one of these fails the test. */
  forbid?: readonly Pattern[] | undefined;
  /** Events that match one of these are expected, as with `allow(pattern)`. `forbid` still applies to them. */
  allow?: readonly Pattern[] | undefined;
  /**
   * Lets a test log the errors that `__logs__/<test file>.baseline` lists for it. A run with `UPDATE_LOGS=1` writes the
   * unexpected errors there. Default false.
   */
  baseline?: boolean | undefined;
  /** When the log is shown. Default `"on-failure"`, which folds a long log. `"always"` shows every event. */
  show?: "on-failure" | "always" | undefined;
  /** Before each line: the time since the test began (`true`, the default), the `"iso"` time, or nothing. */
  time?: boolean | "iso" | undefined;
  /** An unexpected event from this level up fails the test at its end. Default Error. */
  failAtLevel?: LevelLike | "never" | undefined;
  /** An event from this level up makes the log call throw, unless it was allowed before. Default Fatal. */
  failNowAtLevel?: LevelLike | "never" | undefined;
  /** A file of expected events, which the log must match. `true` derives its path from the test's file and name. */
  truthFile?: string | URL | boolean | undefined;
  /** Where the log is written, in the format of a truth file. With `truthFile`, only if the two differ. */
  actualOutputFile?: string | URL | undefined;
  /** Keys or paths, spelled as in `redact`, whose values may differ from the truth file's. The keys must still be there. */
  ignoreFields?: readonly string[] | ((event: LogEvent) => readonly string[] | undefined) | undefined;
  /** Lets the events come in another order than the truth file's. Default false. */
  ignoreOrder?: boolean | undefined;
  /** With `false`, differences from the truth file are shown and fail nothing. Default true. */
  failOnMismatch?: boolean | undefined;
}

const KEYS = [
  ...LEVEL_KEYS,
  "maxEvents",
  "strict",
  "through",
  "forbid",
  "allow",
  "baseline",
  "show",
  "time",
  "failAtLevel",
  "failNowAtLevel",
  "truthFile",
  "actualOutputFile",
  "ignoreFields",
  "ignoreOrder",
  "failOnMismatch",
] satisfies (keyof TestLogOptions)[];

export function checkTestLogKeys(options: TestLogOptions): void {
  checkOptionKeys(options, KEYS, "the test log's options");
}

export function patternsOf(options: TestLogOptions, key: "forbid" | "allow"): readonly Pattern[] {
  const { [key]: patterns = [] } = options;
  if (Array.isArray(patterns)) return patterns;
  const example = key === "forbid" ? '{ text: "hunter2" }' : '{ logger: "shop/fixtures" }';
  throw invalidOption(key, patterns, `an array of patterns, such as [${example}]`);
}

/** The options that stay in force until they are given again. `undefined` lifts only `through`. */
function lastingOptions(earlier: TestLogOptions, later: TestLogOptions): TestLogOptions {
  return {
    strict: later.strict ?? earlier.strict,
    baseline: later.baseline ?? earlier.baseline,
    through: ("through" in later ? later : earlier).through,
    forbid: [...patternsOf(earlier, "forbid"), ...patternsOf(later, "forbid")],
    allow: [...patternsOf(earlier, "allow"), ...patternsOf(later, "allow")],
  };
}

/** `options` over `defaults`. The patterns of both add up. */
export function overDefaults(defaults: TestLogOptions, options: TestLogOptions): TestLogOptions {
  return { ...defaults, ...options, ...lastingOptions(defaults, options) };
}

/** The defaults after `setTestLogDefaults(options)`. */
export function nextDefaults(defaults: TestLogOptions, options: TestLogOptions): TestLogOptions {
  return Object.keys(options).length === 0 ? {} : { ...options, ...lastingOptions(defaults, options) };
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly isStrict: boolean;
  readonly hasBaseline: boolean;
  readonly isAlwaysShown: boolean;
  readonly time: boolean | "iso";
  readonly failAt: number;
  readonly failNowAt: number;
  readonly ignoreOrder: boolean;
  readonly failOnMismatch: boolean;
  ignoredKeysOf(event: LogEvent): readonly string[];
}

export function settingsOf(options: TestLogOptions, levels: NamedLevels): Settings {
  const failLevel = (name: "failAtLevel" | "failNowAtLevel", fallback: LevelLike): number =>
    options[name] === "never"
      ? Infinity
      : parseThreshold(options[name] ?? fallback, levels, `${name}, which may also be "never"`);
  const checkKeys = (keys: unknown): readonly string[] => {
    if (Array.isArray(keys) && keys.every((key) => typeof key === "string")) return keys;
    throw invalidOption("ignoreFields", keys, "an array of keys, or a function of the event that returns one");
  };
  const { ignoreFields = [] } = options;
  if (typeof ignoreFields !== "function") checkKeys(ignoreFields);
  return {
    isStrict: checkChoice("strict", options.strict ?? false, [true, false]),
    hasBaseline: checkChoice("baseline", options.baseline ?? false, [true, false]),
    isAlwaysShown: checkChoice("show", options.show ?? "on-failure", ["on-failure", "always"]) === "always",
    time: checkChoice("time", options.time ?? true, [true, false, "iso"]),
    failAt: failLevel("failAtLevel", "error"),
    failNowAt: failLevel("failNowAtLevel", "fatal"),
    ignoreOrder: checkChoice("ignoreOrder", options.ignoreOrder ?? false, [true, false]),
    failOnMismatch: checkChoice("failOnMismatch", options.failOnMismatch ?? true, [true, false]),
    ignoredKeysOf: (event) =>
      typeof ignoreFields === "function" ? checkKeys(ignoreFields(event) ?? []) : ignoreFields,
  };
}
