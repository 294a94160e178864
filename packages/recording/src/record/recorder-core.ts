import { Level, type LogEvent, type Provider } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { Reach, stackFrom, type Tier } from "./recorder-stack.js";

/** How a backlog asks a composed provider for those of its backends that have a level turned off. */
const DISABLED_BACKENDS = Symbol.for("slf4t.refusing");

type ComposedCore = CoreLogger & { [DISABLED_BACKENDS]?(level: Level): CoreLogger | undefined };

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
    return this.#tier.admits(this.name, level) || this.#reach.admits(this.name, level);
  }

  /** With `through`, a backlog holds events for each backend of a `tee` by its own level, as in production. */
  [DISABLED_BACKENDS](level: Level): CoreLogger | undefined {
    const inner: ComposedCore | undefined = this.#tier.through?.coreOf(this.name);
    if (!inner?.[DISABLED_BACKENDS]) {
      return this.isLevelEnabled(level) || !this.isLevelEnabled(Level.Fatal) ? undefined : this;
    }
    const backends = inner[DISABLED_BACKENDS](level);
    const log = (event: LogEvent, caller?: Caller): void => void this.#reach.deliver(event, caller, backends);
    return backends && { name: this.name, isLevelEnabled: () => true, log };
  }

  get #reach(): Reach {
    return new Reach(stackFrom(this.#tier, currentRoute()));
  }
}
