import { Level } from "@slf4t/api";
import { type CoreLogger, unwrapLogger } from "@slf4t/api/spi";

/** A core logger that wraps others, which may each have a different level. */
export interface ComposedCore extends CoreLogger {
  backendsDisabledAt(level: Level): CoreLogger | undefined;
}

/** A logger that was turned off writes nothing, even for a backlog. */
export function isOff(core: CoreLogger): boolean {
  return !core.isLevelEnabled(Level.Fatal);
}

/** A core logger for only those backends of `logger` that have `level` disabled, if there are any. */
export function backendsDisabledAt(logger: CoreLogger, level: Level): CoreLogger | undefined {
  const core: CoreLogger | ComposedCore = unwrapLogger(logger);
  if ("backendsDisabledAt" in core) return (core as ComposedCore).backendsDisabledAt(level);
  return core.isLevelEnabled(level) || isOff(core) ? undefined : core;
}
