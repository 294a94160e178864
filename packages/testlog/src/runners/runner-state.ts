import { runnerState } from "@slf4t/equality/internal";

/** What Jest and vitest keep behind `expect.getState()`, which is there with no global `expect` too. */
interface JestState {
  readonly testPath?: string;
  readonly snapshotState?: { readonly _updateSnapshot?: string };
}

interface VitestWorker {
  readonly config?: { readonly snapshotOptions?: { readonly updateSnapshot?: string } };
}

export function jestState(): JestState | undefined {
  return runnerState()?.state as JestState | undefined;
}

// Both runners also have "new", their default outside CI, which must not create a truth file unasked.

export function isJestUpdating(): boolean {
  return jestState()?.snapshotState?._updateSnapshot === "all";
}

export function isVitestUpdating(): boolean {
  const worker = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
  return worker?.config?.snapshotOptions?.updateSnapshot === "all";
}
