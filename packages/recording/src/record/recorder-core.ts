import { Level, type LogEvent } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { chainFrom, type RecorderChain, type StackedRecorder } from "./recorder-stack.js";

/** A backlog asks the core of a composed provider for those of its backends that have a level turned off. */
type ComposedCore = CoreLogger & { backendsDisabledAt?(level: Level): CoreLogger | undefined };

/** The core of a recorder's logger. A level is enabled if this recorder, or one that it forwards to, wants it. */
export function recorderCore(base: Omit<CoreLogger, "isLevelEnabled">, recorder: StackedRecorder): ComposedCore {
  const { name } = base;
  const chain = (): RecorderChain => chainFrom(recorder, currentRoute());
  const core: ComposedCore = {
    ...base,
    isLevelEnabled: (level) => recorder.admits(name, level) || chain().admits(name, level),
    // With `through`, a backlog holds events for each backend of a `tee` by its own level, as in production.
    backendsDisabledAt(level) {
      const inner: ComposedCore | undefined = recorder.through?.coreOf(name);
      if (!inner?.backendsDisabledAt)
        return core.isLevelEnabled(level) || !core.isLevelEnabled(Level.Fatal) ? undefined : core;
      const backends = inner.backendsDisabledAt(level);
      const log = (event: LogEvent, caller?: Caller): void => void chain().deliver(event, caller, backends);
      return backends && { name, isLevelEnabled: () => true, log };
    },
  };
  return core;
}
