import type { LogEvent } from "@slf4t/api";
import { deliver } from "@slf4t/api/internal/events";
import { absorbFailure } from "@slf4t/api/internal/loggers";
import { type Caller, type CoreLogger, whileLogging } from "@slf4t/api/spi";

/** Hands `event` to `core` with no level check. If that fails, only this event is lost. */
export function writeEvent(core: CoreLogger, event: LogEvent, caller?: Caller): void {
  attempt(() => whileLogging(() => deliver(core, event, caller)));
}

/** Runs a provider's code. If that throws, it warns on stderr and returns `undefined`. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (thrown) {
    absorbFailure(thrown);
    return undefined;
  }
}
