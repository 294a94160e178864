import type { Provider } from "@slf4t/api";

/** An event as a provider wrote it, read back into plain JSON data. */
export interface WrittenEvent {
  /** The level's name, in any letter case. */
  readonly level: string;
  /** The logger's name. It may be left out for the root logger. */
  readonly logger?: string | undefined;
  /** The message, as it was written. */
  readonly message: string;
  /** All the rest, with the error under `error`, whatever the provider calls it. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** A new provider at level Info, and the way to read what it has written. */
export interface ProviderUnderTest {
  /** The provider that the case logs to. */
  readonly provider: Provider;
  /** Returns all events that the provider has written, in order. */
  read(): readonly WrittenEvent[] | Promise<readonly WrittenEvent[]>;
  /** Runs after the case, also if that fails. */
  close?(): unknown;
}

/** Sets up the provider for one case. */
export type Subject = (options: {
  /** The provider's option `redact`. It has strings and RegExps, and is empty except in `redactionCases`. */
  // biome-ignore lint/suspicious/noExplicitAny: a subject that is typed for strings alone must still compile
  redact: any[];
}) => ProviderUnderTest | Promise<ProviderUnderTest>;
