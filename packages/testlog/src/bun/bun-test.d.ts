// The part of Bun's runner that slf4t uses. Its own types would bring all of Bun's globals with them.
declare module "bun:test" {
  type Task = import("../runners/vitest-test.js").VitestTask;
  export function aroundEach(hook: (runTest: () => Promise<void>, context: { task: Task }) => Promise<void>): void;
  export function aroundAll(hook: (runAll: () => Promise<void>) => Promise<void>): void;
}
