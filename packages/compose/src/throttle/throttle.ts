import { type AnyProvider, checkProvider, coreLoggerOf } from "@slf4t/api/internal/loggers";
import { checkInteger, checkOptionKeys } from "@slf4t/api/internal/options";
import type { CoreLogger } from "@slf4t/api/spi";
import { backendsDisabledAt, type ComposedCore } from "../provider/backends.js";
import { type ComposedProvider, composeProvider } from "../provider/composed-provider.js";
import { isDropReport } from "../provider/drop-report.js";
import { DropCounts } from "./drop-counts.js";
import { Quota } from "./quota.js";

/** The options of `throttle`. */
export interface ThrottleOptions {
  /** How many events with the same logger, level and message pass in each period. Default 100. */
  first?: number | undefined;
  /** The length of a period in milliseconds. It starts at the first such event. Default 1,000. */
  perMs?: number | undefined;
}

const KEYS = ["first", "perMs"] satisfies (keyof ThrottleOptions)[];

/**
 * Creates a provider that limits floods. Of the events with the same logger, level and message, only the first ones in
 * each period reach `provider`. The rest are counted in one `"events throttled"` event, which is logged when the period
 * ends, or at `flush`, `close` or exit. Throws on a bad option.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { throttle } from "slf4t/compose";
 * import { NativeProvider } from "slf4t/native";
 *
 * setProvider(throttle(new NativeProvider(), { first: 10, perMs: 5000 }));
 * ```
 */
export function throttle(provider: AnyProvider, options: ThrottleOptions = {}): ComposedProvider {
  const member = checkProvider(provider);
  checkOptionKeys(options, KEYS, "the options of throttle");
  const { first = 100, perMs = 1000 } = options;
  checkInteger("first", first, 1);
  checkInteger("perMs", perMs, 1, 2 ** 31 - 1);
  const drops = new DropCounts(() => throttled.flush());
  const quota = new Quota(first, perMs, drops);
  // Events from a backlog have their own quota, since other backends of a tee may have had them already.
  const limit = (
    core: CoreLogger,
    base: Pick<CoreLogger, "name" | "provider">,
    source: "call" | "backlog",
  ): ComposedCore => ({
    ...base,
    recipientsAt: () => [core],
    isLevelEnabled: (level) => core.isLevelEnabled(level),
    log(event, caller) {
      if (isDropReport(event) || quota.admit(event, core, source)) core.log(event, caller);
    },
    backendsDisabledAt(level) {
      const part = backendsDisabledAt(core, level);
      return part && limit(part, base, "backlog");
    },
  });
  const throttled: ComposedProvider = composeProvider({
    kind: "throttle",
    members: [member],
    createCore: (name, owner) => limit(coreLoggerOf(member, name), { name, provider: owner }, "call"),
    writePending: () => drops.reportAll(),
  });
  return throttled;
}
