import type { Level, LogEvent } from "@slf4t/api";
import { deliver } from "@slf4t/api/internal/events";
import { absorbFailure } from "@slf4t/api/internal/loggers";
import { type Caller, type CoreLogger, whileLogging } from "@slf4t/api/spi";
import { isOff } from "./disabled-backends.js";

/** The level of the event that `forceWrite` is writing. */
let forcedLevel: Level | undefined;

/** Has `core` write `event` whatever its level. A failure costs only this event. */
export function forceWrite(core: CoreLogger, event: LogEvent, caller?: Caller): void {
  const outer = forcedLevel;
  forcedLevel = event.level;
  try {
    whileLogging(() => deliver(core, event, caller));
  } catch (thrown) {
    absorbFailure(thrown);
  } finally {
    forcedLevel = outer;
  }
}

/** For a logger that a provider hands its events to. It must not filter out the one that `forceWrite` is writing. */
export function acceptingForced(core: CoreLogger): CoreLogger {
  if (forcedLevel === undefined) return core;
  return {
    name: core.name,
    isLevelEnabled: (level) => core.isLevelEnabled(level) || (level === forcedLevel && !isOff(core)),
    log: (event, caller) => core.log(event, caller),
  };
}
