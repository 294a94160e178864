import type { Level, LogEvent, Provider } from "@slf4t/api";
import { shareLazyResults } from "@slf4t/api/internal/events";
import { type AnyProvider, absorbFailure, checkProvider, coreLoggerOf } from "@slf4t/api/internal/loggers";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { backendsDisabledAt, type ComposedCore, isOff } from "./backends.js";
import { type ComposedProvider, composeProvider } from "./composed-provider.js";
import { attempt } from "./write-event.js";

/**
 * Creates a provider that sends each event, in order, to all of `providers` whose level allows it. Each applies only
 * its own `redact`. A lazy value is evaluated once, and if one provider fails, the others still get the event.
 *
 * @example
 * ```ts
 * import { setProvider } from "slf4t";
 * import { tee } from "slf4t/compose";
 * import { NativeProvider } from "slf4t/native";
 * import { OtelProvider } from "slf4t/otel";
 *
 * const redact = ["password"];
 * setProvider(tee(new OtelProvider({ level: "warn", redact }), new NativeProvider({ redact })));
 * ```
 */
export function tee(...providers: AnyProvider[]): ComposedProvider {
  const first = checkProvider(providers[0] as AnyProvider);
  const others = [...new Set(providers.map(checkProvider))].slice(1);
  const members = [first, ...others] as const;
  const coresOf = (name: string): CoreLogger[] =>
    members.flatMap((member) => attempt(() => coreLoggerOf(member, name)) ?? []);
  return composeProvider({
    kind: "tee",
    members,
    createCore: (name, provider) => new TeeCore(name, provider, coresOf(name)),
  });
}

class TeeCore implements ComposedCore {
  constructor(
    readonly name: string,
    readonly provider: Provider,
    protected readonly cores: readonly CoreLogger[],
  ) {}

  isLevelEnabled(level: Level): boolean {
    for (const core of this.cores) if (isEnabled(core, level)) return true;
    return false;
  }

  log(event: LogEvent, caller?: Caller): void {
    const failures: unknown[] = [];
    const shared = shareLazyResults(event);
    for (const core of this.recipientsAt(event.level)) {
      try {
        core.log(shared, caller);
      } catch (thrown) {
        failures.push(thrown);
      }
    }
    // Reported last, because a test log's failure is rethrown.
    for (const failure of failures) absorbFailure(failure);
  }

  recipientsAt(level: Level): readonly CoreLogger[] {
    const enabled = this.cores.filter((core) => isEnabled(core, level));
    // If none is enabled, a backlog has bypassed the level check.
    return enabled.length > 0 ? enabled : this.cores.filter((core) => attempt(() => !isOff(core)));
  }

  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const parts = this.cores.flatMap((core) => attempt(() => backendsDisabledAt(core, level)) ?? []);
    return parts.length < 2 ? parts[0] : new UnfilteredTeeCore(this.name, this.provider, parts);
  }
}

/** Writes a backlog's event to all the backends that missed it, even if their levels have changed since. */
class UnfilteredTeeCore extends TeeCore {
  override recipientsAt(): readonly CoreLogger[] {
    return this.cores;
  }
}

/** `core.isLevelEnabled(level)`, or `false` with a warning if that throws. */
function isEnabled(core: CoreLogger, level: Level): boolean {
  try {
    return core.isLevelEnabled(level);
  } catch (thrown) {
    absorbFailure(thrown);
    return false;
  }
}
