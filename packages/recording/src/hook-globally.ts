import { createUndo } from "@slf4t/runtime";
import { type RecordingOptions, RecordingProvider } from "./recording-provider.js";

/** A recorder that is hooked until it is unhooked or disposed of. Its record stays readable after that. */
export interface HookedRecordingProvider extends RecordingProvider, Disposable {
  unhook(): void;
}

/** Starts recording all events: `using logs = hookGlobally();`. */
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
