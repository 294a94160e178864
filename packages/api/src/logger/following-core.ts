import type { LogEvent } from "../event/log-event.js";
import type { Level } from "../levels/level.js";
import type { Caller } from "../naming/call-stack.js";
import { coreLoggerOf, DELEGATE, type Delegating } from "./delegate.js";
import type { CoreLogger, Provider } from "./logger.js";

/** The core logger of one name in whichever provider `select` gives at the time of each call. */
export class FollowingCore implements CoreLogger, Delegating {
  declare readonly name: string;
  readonly #select: () => Provider;
  #provider: Provider | undefined;
  #target: CoreLogger | undefined;

  constructor(name: string, select: () => Provider) {
    this.name = name;
    this.#select = select;
  }

  get provider(): Provider {
    return this.#select();
  }

  get [DELEGATE](): CoreLogger {
    const provider = this.#select();
    return provider === this.#provider ? (this.#target as CoreLogger) : this.#follow(provider);
  }

  isLevelEnabled(level: Level): boolean {
    return this[DELEGATE].isLevelEnabled(level);
  }

  log(event: LogEvent, caller?: Caller): void {
    this[DELEGATE].log(event, caller);
  }

  #follow(provider: Provider): CoreLogger {
    this.#target = coreLoggerOf(provider, this.name);
    this.#provider = provider;
    return this.#target;
  }
}
