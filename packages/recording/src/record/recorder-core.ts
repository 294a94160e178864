import { Level, type LogEvent, type Provider } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { chainFrom, type RecorderChain, type StackedRecorder } from "./recorder-stack.js";

/** A backlog asks the core of a composed provider for those of its backends that have a level turned off. */
type ComposedCore = CoreLogger & { backendsDisabledAt?(level: Level): CoreLogger | undefined };

/** The core of a recorder's logger. A level is enabled if this recorder, or one that it forwards to, wants it. */
export class RecorderCore implements CoreLogger {
  readonly #recorder: StackedRecorder;

  constructor(
    readonly name: string,
    readonly provider: Provider,
    recorder: StackedRecorder,
    readonly log: CoreLogger["log"],
  ) {
    this.#recorder = recorder;
  }

  isLevelEnabled(level: Level): boolean {
    return this.#recorder.admits(this.name, level) || this.#chain.admits(this.name, level);
  }

  /** With `through`, a backlog holds events for each backend of a `tee` by its own level, as in production. */
  backendsDisabledAt(level: Level): CoreLogger | undefined {
    const inner: ComposedCore | undefined = this.#recorder.through?.coreOf(this.name);
    if (!inner?.backendsDisabledAt) {
      return this.isLevelEnabled(level) || !this.isLevelEnabled(Level.Fatal) ? undefined : this;
    }
    const backends = inner.backendsDisabledAt(level);
    const log = (event: LogEvent, caller?: Caller): void => void this.#chain.deliver(event, caller, backends);
    return backends && { name: this.name, isLevelEnabled: () => true, log };
  }

  get #chain(): RecorderChain {
    return chainFrom(this.#recorder, currentRoute());
  }
}
