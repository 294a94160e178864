import type { Level, LogEvent, Provider } from "@slf4t/api";
import { shareLazyResults } from "@slf4t/api/internal/events";
import { absorbFailure, checkProvider, coreLoggerOf } from "@slf4t/api/internal/loggers";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { type ComposedProvider, handOn, loggersOver } from "./composed-provider.js";
import { backendsDisabledAt, type ComposedCore, isOff } from "./disabled-backends.js";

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
    // Where two have a level of the same name, the earlier one says what it means.
    levels: Object.assign({}, ...members.map(({ levels }) => levels).reverse()),
    fieldKeys: first.fieldKeys,
    ...loggersOver((name) => new TeeCore(name, provider, coresOf(name))),
    flush: () => handOn("flush", members),
    close: () => handOn("close", members),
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
    for (const core of this.#cores) if (takes(core, level)) return true;
    return false;
  }

  log(event: LogEvent, caller?: Caller): void {
    const takers = this.#cores.filter((core) => takes(core, event.level));
    // A core writes what it is given, whatever its level.
    logToAll(takers.length > 0 ? takers : this.#cores.filter((core) => attempt(() => !isOff(core))), event, caller);
  }

  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const parts = this.#cores.flatMap((core) => attempt(() => backendsDisabledAt(core, level)) ?? []);
    if (parts.length < 2) return parts[0];
    return { name: this.name, isLevelEnabled: () => true, log: (event, caller) => logToAll(parts, event, caller) };
  }
}

function takes(core: CoreLogger, level: Level): boolean {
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
  // Only now, as that of a test log is thrown on.
  for (const failure of failures) absorbFailure(failure);
}

function attempt<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (thrown) {
    absorbFailure(thrown);
    return undefined;
  }
}
