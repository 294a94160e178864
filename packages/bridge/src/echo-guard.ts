import { createAsyncStorage, isLogging } from "@slf4t/runtime";

/**
 * Tells a program's output from a provider's, which must not be logged again. A provider that writes later, from a
 * timer or a promise, is recognized by its async scope, if the runtime has those.
 */
export class EchoGuard {
  readonly #scope = createAsyncStorage<true>();

  get isEcho(): boolean {
    return isLogging() || this.#scope?.getStore() === true;
  }

  run(log: () => void): void {
    if (this.#scope) this.#scope.run(true, log);
    else log();
  }

  /** On Node 20 each storage in use slows every promise a little. */
  release(): void {
    this.#scope?.disable();
  }
}
