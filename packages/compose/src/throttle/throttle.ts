import type { Level, LogEvent, Provider } from "@slf4t/api";
import { checkProvider, coreLoggerOf } from "@slf4t/api/internal/loggers";
import { checkInteger, checkOptionKeys } from "@slf4t/api/internal/options";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { type ComposedProvider, callOnAll, loggerMethods } from "../provider/composed-provider.js";
import { backendsDisabledAt, type ComposedCore } from "../provider/disabled-backends.js";
import { DropCounts } from "./drop-counts.js";
import { Quota } from "./quota.js";

/** How many like events a throttle lets through. */
export interface ThrottleOptions {
  /** How many events of one logger, level and message pass in each period. Default 100. */
  first?: number | undefined;
  /** The period in milliseconds, which begins with the first such event. Default 1,000. */
  perMs?: number | undefined;
}

const KEYS = ["first", "perMs"] satisfies (keyof ThrottleOptions)[];

/**
 * A provider that lets through to `provider` the first events of each logger, level and message in each period. For
 * the rest it logs `"events throttled"` with their count: when the period ends, or at `flush`, `close` or exit.
 */
export function throttle(provider: Provider, options: ThrottleOptions = {}): ComposedProvider {
  checkProvider(provider);
  checkOptionKeys(options, KEYS, "the options of throttle");
  const { first = 100, perMs = 1000 } = options;
  checkInteger("first", first, 1);
  checkInteger("perMs", perMs, 1, 2 ** 31 - 1);
  const drops = new DropCounts(() => throttled.flush());
  const quota = new Quota(first, perMs, drops);
  const reportAnd = (method: "flush" | "close") => (): void | Promise<void> => {
    drops.reportAll();
    return callOnAll(method, [provider]);
  };
  const throttled: ComposedProvider = {
    name: `throttle(${provider.name})`,
    levels: provider.levels,
    fieldKeys: provider.fieldKeys,
    ...loggerMethods((name) => new ThrottleCore(name, throttled, coreLoggerOf(provider, name), quota)),
    flush: reportAnd("flush"),
    close: reportAnd("close"),
  };
  return throttled;
}

class ThrottleCore implements ComposedCore {
  readonly #core: CoreLogger;
  readonly #quota: Quota;
  /** Events from a backlog have their own quota, since other backends of a tee may have had them already. */
  readonly #source: "call" | "backlog";

  constructor(
    readonly name: string,
    readonly provider: Provider,
    core: CoreLogger,
    quota: Quota,
    source: "call" | "backlog" = "call",
  ) {
    this.#core = core;
    this.#quota = quota;
    this.#source = source;
  }

  isLevelEnabled(level: Level): boolean {
    return this.#core.isLevelEnabled(level);
  }

  log(event: LogEvent, caller?: Caller): void {
    if (this.#quota.admit(event, this.#core, this.#source)) this.#core.log(event, caller);
  }

  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const part = backendsDisabledAt(this.#core, level);
    return part && new ThrottleCore(this.name, this.provider, part, this.#quota, "backlog");
  }
}
