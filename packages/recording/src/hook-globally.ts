import { createUndo } from "@slf4t/runtime";
import { type RecordingOptions, RecordingProvider } from "./recording-provider.js";

/** A recorder that is hooked until it is unhooked or disposed of. Its record stays readable after that. */
export interface HookedRecordingProvider extends RecordingProvider, Disposable {
  /** Stops recording. A second call does nothing. */
  unhook(): void;
}

/**
 * Starts recording the events of all loggers, in place of the current provider.
 *
 * @example
 * ```ts
 * using logs = hookGlobally({ strict: true });
 * getLogger("shop/pay").warn("card declined", { attempt: 2 });
 * logs.assertLogged({ level: "warn", fields: { attempt: 2 } });
 * ```
 */
export function hookGlobally(options?: RecordingOptions): HookedRecordingProvider {
  const provider = new RecordingProvider(options);
  const undo = provider.hookGlobally();
  const unhook = createUndo(() => {
    provider.recorderState.through?.close();
    undo();
  });
  // Assigning from the undo copies its dispose method.
  return Object.assign(provider, unhook as Disposable, { unhook });
}
