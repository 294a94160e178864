import type { Level, LogEvent } from "@slf4t/api";
import { shareLazyResults } from "@slf4t/api/internal/events";
import { type Caller, type CoreLogger, whileLogging } from "@slf4t/api/spi";
import { backendsDisabledAt, isOff } from "../provider/backends.js";

/** What a log call needs of its scope's backlog. */
interface Backlog {
  holderOf(level: Level): Backlog | undefined;
  take(event: LogEvent, core: CoreLogger, caller: Caller | undefined): void;
  flushAt(level: Level): void;
}

/** Wraps a core logger. Enabled events pass through, and those below its level go to the backlog. */
export class BacklogCore implements CoreLogger {
  readonly #backlog: Backlog;
  readonly #core: CoreLogger;

  constructor(backlog: Backlog, core: CoreLogger) {
    this.#backlog = backlog;
    this.#core = core;
  }

  get name(): string {
    return this.#core.name;
  }

  isLevelEnabled(level: Level): boolean {
    const core = this.#core;
    // A wrapping provider may ask another logger, which must answer as if there were no backlog.
    return whileLogging(() => core.isLevelEnabled(level) || (!!this.#backlog.holderOf(level) && !isOff(core)));
  }

  log(event: LogEvent, caller?: Caller): void {
    const core = this.#core;
    this.#backlog.flushAt(event.level);
    const holder = this.#backlog.holderOf(event.level);
    const disabled = holder && backendsDisabledAt(core, event.level);
    if (!holder || !disabled) core.log(event, caller);
    else if (!core.isLevelEnabled(event.level)) holder.take(event, disabled, caller);
    else {
      // Some providers of a tee write it now, and it is held for the others.
      const shared = shareLazyResults(event);
      holder.take(shared, disabled, caller);
      core.log(shared, caller);
    }
  }
}

/** `core`, with `level` enabled unless the logger is off. */
export function withLevelEnabled(core: CoreLogger, level: Level): CoreLogger {
  return {
    name: core.name,
    isLevelEnabled: (asked) => core.isLevelEnabled(asked) || (asked === level && !isOff(core)),
    log: (event, caller) => core.log(event, caller),
  };
}
