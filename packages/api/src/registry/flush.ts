import { getProvider } from "./current-provider.js";
import { flushProvider } from "./provider-controls.js";

/**
 * Resolves when the current provider has written the events that it holds. Rejects if the provider's `flush` fails.
 *
 * @example
 * log.info("shutting down");
 * await flush();
 */
export async function flush(): Promise<void> {
  await flushProvider(getProvider());
}
