import type { Provider } from "@slf4t/api";

/** An event as a provider wrote it, read back into plain JSON data. */
export interface WrittenEvent {
  /** The level's name, in any letter case. */
  readonly level: string;
  /** May be left out for the root logger. */
  readonly logger?: string | undefined;
  readonly message: string;
  /** All the rest, with the error under `error`, whatever the provider calls it. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** A new provider at level Info, and the way to read what it has written. */
export interface ProviderUnderTest {
  readonly provider: Provider;
  read(): readonly WrittenEvent[] | Promise<readonly WrittenEvent[]>;
  /** Runs after the case, also if that fails. */
  close?(): unknown;
}

/**
 * Sets up the provider for one case. `redact` has strings and RegExps, and is empty but for the cases about redaction.
 */
// biome-ignore lint/suspicious/noExplicitAny: a subject that is typed for strings alone must still compile
export type Subject = (options: { redact: any[] }) => ProviderUnderTest | Promise<ProviderUnderTest>;
