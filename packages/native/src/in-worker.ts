import { builtinModule } from "@slf4t/runtime";

export function isInWorker(): boolean {
  return builtinModule<typeof import("node:worker_threads")>("worker_threads")?.isMainThread === false;
}
