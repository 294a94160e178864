import { drainStandardStreams, whileLogging } from "@slf4t/runtime";
import { Level, type LevelLike } from "../levels/level.js";
import { LevelTable } from "../levels/level-table.js";
import { parseThreshold } from "../levels/parse-level.js";
import { coreLoggerOf } from "../logger/delegate.js";
import type { Provider } from "../logger/logger.js";
import { routing } from "../logger/routing.js";
import { unwrapProvider } from "../provider/provider-facade.js";
import { isFallbackProvider } from "./registry.js";

/**
 * The optional methods of a provider. They are not part of the type `Provider`, so that one which has a private or
 * different member of such a name still compiles.
 */
interface ProviderControls {
  getLevel?(name: string): Level;
  setLevel?(name: string, level: LevelLike | null): void;
  flush?(): void | Promise<void>;
}

/** These are not on the fallback itself, which every bundle with `getLogger` contains. */
const fallbackControls: ProviderControls = {
  getLevel: (name) => routing.fallbackLevels?.get(name) ?? Level.Info,
  setLevel(name, level) {
    routing.fallbackLevels ??= new LevelTable(Level.Info);
    routing.fallbackLevels.set(name, level === null ? undefined : parseThreshold(level));
  },
  flush: drainStandardStreams,
};

function controlsOf(provider: Provider): ProviderControls {
  return isFallbackProvider(provider) ? fallbackControls : (unwrapProvider(provider) as ProviderControls);
}

/** The level of the logger `name`. For a provider without `getLevel`, it is the lowest named level that is enabled. */
export function getLevelOf(provider: Provider, name: string): Level {
  const controls = controlsOf(provider);
  if (typeof controls.getLevel === "function") return controls.getLevel(name);
  const core = coreLoggerOf(provider, name);
  // As part of logging, so that an open backlog does not make its levels look enabled.
  return whileLogging(() => Math.min(...Object.values(provider.levels).filter((level) => core.isLevelEnabled(level))));
}

/** Whether `provider` has `setLevel(name, level)`. A `setLevel(level)` would take the name for a level. */
export function canSetLevel(provider: Provider): boolean {
  const { setLevel } = controlsOf(provider);
  return typeof setLevel === "function" && setLevel.length !== 1;
}

/** Sets the level of the logger `name` and those below it. Throws if `provider` cannot. */
export function setLevelOf(provider: Provider, name: string, level: LevelLike | null): void {
  if (!canSetLevel(provider)) {
    throw new TypeError(
      `The provider "${provider.name}" cannot change levels, because it has no method setLevel(name, level). ` +
        "Set the level on its backend, or build the provider on BaseProvider from slf4t/spi.",
    );
  }
  controlsOf(provider).setLevel?.(name, level);
}

/** Makes `provider` write what it holds. One without `flush` is taken to hold nothing. */
export function flushProvider(provider: Provider): void | Promise<void> {
  const controls = controlsOf(provider);
  if (typeof controls.flush === "function") return whileLogging(() => controls.flush?.());
}
