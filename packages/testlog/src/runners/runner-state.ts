import { runnerState } from "@slf4t/equality/internal";

/** What Jest and vitest keep behind `expect.getState()`, which is there with no global `expect` too. */
interface JestState {
  readonly testPath?: string;
  readonly snapshotState?: { readonly _updateSnapshot?: string };
}

interface VitestWorker {
  readonly rpc?: { onUnhandledError(error: unknown, type: string): unknown };
  readonly filepath?: string;
  /** The task that is being collected or run. A file has its `setupDuration` once the set-up files have run. */
  readonly current?: { readonly setupDuration?: number };
  readonly config?: { readonly snapshotOptions?: { readonly updateSnapshot?: string } };
}

export function jestState(): JestState | undefined {
  return runnerState()?.state as JestState | undefined;
}

export function vitestWorker(): VitestWorker | undefined {
  return (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
}

/** Whether Jest or vitest was told to update. Their default outside CI, "new", must not create a truth file. */
export function isUpdatingSnapshots(): boolean {
  const mode = vitestWorker()?.config?.snapshotOptions?.updateSnapshot ?? jestState()?.snapshotState?._updateSnapshot;
  return mode === "all";
}
