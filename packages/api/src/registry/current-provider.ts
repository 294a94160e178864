import type { Provider } from "../logger/logger.js";
import { fallbackProvider } from "./fallback.js";
import { state } from "./shared-state.js";

/**
 * The provider that events go to here and now: that of the async scope, else the last one hooked, else the one that
 * is set, else the first registered, else the fallback.
 */
export function getProvider(): Provider {
  return state.routes?.getStore()?.route?.current ?? state.current ?? state.discover?.() ?? fallbackProvider;
}
