import type { Level, LogEvent, Provider } from "@slf4t/api";
import { shareLazyResults } from "@slf4t/api/internal/events";
import { absorbFailure, checkProvider, coreLoggerOf } from "@slf4t/api/internal/loggers";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { type ComposedProvider, callOnAll, loggerMethods } from "./composed-provider.js";
import { backendsDisabledAt, type ComposedCore, isOff } from "./disabled-backends.js";
import { attempt } from "./write-event.js";

/**
 * A provider that gives each event to all of `providers` whose level allows it, in order. Each applies its own
 * `redact`. A lazy value runs once, and one provider's failure costs the others nothing.
 */
export function tee(...providers: Provider[]): ComposedProvider {
  const first = checkProvider(providers[0] as Provider);
  const members = [...new Set(providers.map(checkProvider))];
  const coresOf = (name: string): CoreLogger[] =>
    members.flatMap((member) => attempt(() => coreLoggerOf(member, name)) ?? []);
  const provider: ComposedProvider = {
    name: `tee(${members.map(({ name }) => name).join(", ")})`,
    // If two providers define the same level name, the first one wins.
    levels: Object.assign({}, ...members.map(({ levels }) => levels).reverse()),
    fieldKeys: first.fieldKeys,
    ...loggerMethods((name) => new TeeCore(name, provider, coresOf(name))),
    flush: () => callOnAll("flush", members),
    close: () => callOnAll("close", members),
  };
  return provider;
}

class TeeCore implements ComposedCore {
  readonly #cores: readonly CoreLogger[];

  constructor(
    readonly name: string,
    readonly provider: Provider,
    cores: readonly CoreLogger[],
  ) {
    this.#cores = cores;
  }

  isLevelEnabled(level: Level): boolean {
    for (const core of this.#cores) if (isEnabled(core, level)) return true;
    return false;
  }

  log(event: LogEvent, caller?: Caller): void {
    const enabled = this.#cores.filter((core) => isEnabled(core, event.level));
    // If none is enabled, a backlog has bypassed the level check.
    logToAll(enabled.length > 0 ? enabled : this.#cores.filter((core) => attempt(() => !isOff(core))), event, caller);
  }

  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const parts = this.#cores.flatMap((core) => attempt(() => backendsDisabledAt(core, level)) ?? []);
    if (parts.length < 2) return parts[0];
    return { name: this.name, isLevelEnabled: () => true, log: (event, caller) => logToAll(parts, event, caller) };
  }
}

function isEnabled(core: CoreLogger, level: Level): boolean {
  try {
    return core.isLevelEnabled(level);
  } catch (thrown) {
    absorbFailure(thrown);
    return false;
  }
}

function logToAll(cores: readonly CoreLogger[], event: LogEvent, caller: Caller | undefined): void {
  const failures: unknown[] = [];
  const shared = shareLazyResults(event);
  for (const core of cores) {
    try {
      core.log(shared, caller);
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  // Reported last, because a test log's failure is rethrown.
  for (const failure of failures) absorbFailure(failure);
}
