import { notice } from "@slf4t/api/spi";
import { builtinModule } from "@slf4t/runtime";
import { startFile } from "../session/file-session.js";
import { type RunningTest, suite } from "../session/running-tests.js";
import type { TestIdentity, TestSession } from "../session/test-session.js";
import type { TestLogProvider } from "../test-log-provider.js";
import { nodeRun } from "./node-run.js";
import { reportError } from "./outcome-report.js";

/** The part of `node:test`'s test context that slf4t uses. */
export interface NodeTestContext {
  /** The test's own title. */
  readonly name: string;
  /** The title after those of the test's parents. */
  readonly fullName?: string;
  /** The path of the test file. Node 20 does not have it. */
  readonly filePath?: string | undefined;
  /** Aborted when the test is over. */
  readonly signal?: AbortSignal;
  /** Registers a hook that runs after the test. */
  after(hook: () => void): void;
  /** Registers a hook that runs before each subtest. */
  beforeEach?(hook: (context: NodeTestContext) => void): void;
  /** Adds a line to the test's report. */
  diagnostic(message: string): void;
  /** Marks the test as skipped. */
  skip?(message?: string): void;
}

/** The tests that have ended, and are neither a `todo` nor expected to fail. */
const countedTests = new WeakSet<NodeTestContext>();

export function identifyNodeTest(context: NodeTestContext): TestIdentity {
  // Node 20 has no `filePath`, and runs each test file as a program of its own.
  const file = context.filePath ?? process.argv[1];
  const update = process.execArgv.includes("--test-update-snapshots");
  const { fullName } = context;
  return {
    task: context,
    name: fullName ?? context.name,
    file,
    update,
    hasFailed: () => countedTests.has(context),
    ...(fullName !== undefined && { isSubtestOf: (other: RunningTest) => fullName.startsWith(`${other.name} > `) }),
  };
}

/**
 * In a test's `after` hook: whether a failure of the test would fail the run. Its context does not say, so this asks
 * the hook's async resource. If that does not say either, the file reports a forbidden event once more.
 */
function isFailureCounted(): boolean {
  const { executionAsyncResource } = builtinModule("async_hooks") as typeof import("node:async_hooks");
  const { parentTest } = executionAsyncResource() as { parentTest?: { isTodo?: boolean; expectFailure?: unknown } };
  return parentTest?.isTodo === false && !parentTest.expectFailure;
}

/** Whether this is the context of a top-level `before` hook, which stands for the whole file. */
export function isRootContext(context: NodeTestContext): boolean {
  return context.name === "<root>";
}

/** Checks all events of the process from now on, and gives each test a log. Returns the file's own log. */
export function attachToNodeTest(root: NodeTestContext): TestLogProvider {
  const file = startFile({ path: () => process.argv[1] });
  if (!file) return suite.outside as TestLogProvider;
  // A hook cannot carry an async scope into the test. Concurrent tests enter theirs with `hookTestLog`.
  root.beforeEach?.((context) => endWithNodeTest(context, file.startTest(identifyNodeTest(context))));
  nodeRun.atEnd(() => {
    const failure = file.end();
    if (failure) nodeRun.fail(failure);
  });
  return file.logs;
}

/** Output goes through diagnostics: the runner reads the test's stdout itself, and raw text there can break it. */
export function endWithNodeTest(context: NodeTestContext, session: TestSession): void {
  const show = (texts: readonly string[]): void => {
    for (const text of texts) for (const line of text.split("\n")) context.diagnostic(line);
  };
  // The context has no flag for a test that has skipped itself.
  let skipped = false;
  const skip = context.skip?.bind(context);
  context.skip = (message) => {
    skipped = true;
    skip?.(message);
  };

  const end = (): void => {
    const { error } = context as { error?: unknown };
    const failed = Boolean(error);
    if (isFailureCounted()) countedTests.add(context);
    const { failure, log } = session.end({ failed, skipped, errors: failed ? [error] : [] });
    show(log);
    // The runner keeps only a test's first error.
    if (failure && failed) show([failure]);
    else if (failure) throw reportError("TestLogError", failure);
  };

  // These hooks run first to last. The log must cover them all, so its own hook is added again after each.
  const after = context.after.bind(context);
  let latestId = 0;
  const endLast = (): void => {
    const id = ++latestId;
    after(() => (id === latestId ? end() : undefined));
  };
  context.after = (...args) => {
    after(...args);
    endLast();
  };
  endLast();

  // If an earlier hook throws, the rest are skipped, and only the signal tells that the test is over.
  context.signal?.addEventListener("abort", () => {
    const { failure, log } = session.end({ failed: true });
    show(log);
    if (failure) notice(`${session.name}: ${failure}`);
  });
}
