import { getProvider, Level, type LevelLike, parseLevel } from "@slf4t/api";
import { checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { STANDARD_LEVELS } from "@slf4t/api/spi";

/** The options of `withBacklog`. */
export interface BacklogOptions {
  /** The lowest level that is held. Default Debug. */
  level?: LevelLike | undefined;
  /** An event at this level or above makes the backlog write what it holds. Default Error. */
  trigger?: LevelLike | undefined;
  /** The most events to hold. Beyond that, the oldest are dropped and counted. Default 1,000. */
  maxEvents?: number | undefined;
  /** The most bytes to hold, estimated as log lines. Beyond that, the oldest events are dropped and counted. Default 1 MiB. */
  maxSize?: number | undefined;
}

export type BacklogSettings = Readonly<Record<keyof BacklogOptions, number>>;

const KEYS = ["level", "trigger", "maxEvents", "maxSize"] satisfies (keyof BacklogOptions)[];

export function backlogSettingsOf(options: BacklogOptions): BacklogSettings {
  checkOptionKeys(options, KEYS, "the options of a backlog");
  const { level = Level.Debug, trigger = Level.Error, maxEvents = 1000, maxSize = 2 ** 20 } = options;
  const settings = {
    level: levelOf(level, "a backlog's level"),
    trigger: levelOf(trigger, "a backlog's trigger"),
    maxEvents: checkInteger("maxEvents", maxEvents, 1),
    maxSize: checkInteger("maxSize", maxSize, 1),
  };
  if (settings.trigger >= settings.level) return settings;
  throw invalidOption("trigger", options.trigger ?? "error", "a level at or above the backlog's level");
}

/** Asks the provider only about custom levels, because asking too early would select one. */
function levelOf(level: LevelLike, source: string): Level {
  const isStandard = typeof level === "number" || Object.hasOwn(STANDARD_LEVELS, level);
  return parseLevel(level, isStandard ? STANDARD_LEVELS : getProvider().levels, source);
}
