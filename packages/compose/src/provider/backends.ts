import { Level } from "@slf4t/api";
import { type CoreLogger, unwrapLogger } from "@slf4t/api/spi";

/** A core logger that wraps others, which may each have a different level. */
export interface ComposedCore extends CoreLogger {
  /** The core loggers that it would hand an event at `level` to. */
  recipientsAt(level: Level): readonly CoreLogger[];
  backendsDisabledAt(level: Level): CoreLogger | undefined;
}

/** A logger that was turned off writes nothing, even for a backlog. */
export function isOff(core: CoreLogger): boolean {
  return !core.isLevelEnabled(Level.Fatal);
}

/** The core loggers, behind all the tees and throttles of `logger`, that an event at `level` would reach. */
export function backendsOf(logger: CoreLogger, level: Level): CoreLogger[] {
  const core: CoreLogger & Partial<ComposedCore> = unwrapLogger(logger);
  return core.recipientsAt?.(level).flatMap((recipient) => backendsOf(recipient, level)) ?? [core];
}

/** A core logger for only those backends of `logger` that have `level` disabled, if there are any. */
export function backendsDisabledAt(logger: CoreLogger, level: Level): CoreLogger | undefined {
  const core: CoreLogger & Partial<ComposedCore> = unwrapLogger(logger);
  if (core.backendsDisabledAt) return core.backendsDisabledAt(level);
  return core.isLevelEnabled(level) || isOff(core) ? undefined : core;
}
