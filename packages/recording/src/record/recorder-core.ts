import { Level, type LogEvent, type Provider } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { RecorderChain, stackFrom, type Tier } from "./recorder-stack.js";

/** A backlog asks the core of a composed provider for those of its backends that have a level turned off. */
type ComposedCore = CoreLogger & { backendsDisabledAt?(level: Level): CoreLogger | undefined };

/** The core of a recorder's logger. It takes a level that this recorder wants, or one that it hands events on to. */
export class RecorderCore implements CoreLogger {
  readonly #tier: Tier;

  constructor(
    readonly name: string,
    readonly provider: Provider,
    tier: Tier,
    readonly log: CoreLogger["log"],
  ) {
    this.#tier = tier;
  }

  isLevelEnabled(level: Level): boolean {
    return this.#tier.admits(this.name, level) || this.#chain.admits(this.name, level);
  }

  /** With `through`, a backlog holds events for each backend of a `tee` by its own level, as in production. */
  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const inner: ComposedCore | undefined = this.#tier.through?.coreOf(this.name);
    if (!inner?.backendsDisabledAt) {
      return this.isLevelEnabled(level) || !this.isLevelEnabled(Level.Fatal) ? undefined : this;
    }
    const backends = inner.backendsDisabledAt(level);
    const log = (event: LogEvent, caller?: Caller): void => void this.#chain.deliver(event, caller, backends);
    return backends && { name: this.name, isLevelEnabled: () => true, log };
  }

  get #chain(): RecorderChain {
    return new RecorderChain(stackFrom(this.#tier, currentRoute()));
  }
}
