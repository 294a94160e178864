import type { FileSession } from "../session/file-session.js";
import type { TestSession } from "../session/test-session.js";
import { reportError, reportOutcome } from "./outcome-report.js";

type Body = (...args: unknown[]) => unknown;

interface CircusBlock {
  readonly name: string;
  readonly parent?: CircusBlock;
}

interface CircusTest extends CircusBlock {
  readonly concurrent: boolean;
  readonly errors: unknown[];
  fn: Body;
}

type CircusEvent =
  | { name: "test_started" | "test_done"; test: CircusTest }
  | { name: "hook_start"; hook: { type: string; fn: Body } }
  | { name: "run_finish" };

type CircusHandler = (event: CircusEvent, state: { unhandledErrors: unknown[] }) => void;

/**
 * Gives each of Jest's tests its log. `beforeEach` and `afterEach` would not do: they are skipped for concurrent tests,
 * carry no async scope, and are not told whether the test failed. So this listens to the runner's events.
 */
export function followJestTests(file: FileSession): void {
  // The list behind `addEventHandler` of jest-circus, a package that users do not install themselves.
  const handlers = (globalThis as Record<symbol, CircusHandler[] | undefined>)[Symbol.for("EVENT_HANDLERS")];
  if (!handlers) throw new Error("slf4t/testlog/jest needs Jest 30 or later, and belongs in setupFilesAfterEnv.");

  const started = new Map<CircusTest, { session: TestSession; body: Body }>();
  const scopedHooks = new WeakSet<object>();
  let sequential: TestSession | undefined;

  handlers.push((event, state) => {
    if (event.name === "test_started") {
      const { test } = event;
      const session = file.startTest({ task: test, name: fullNameOf(test), file: testPath() });
      started.set(test, { session, body: test.fn });
      test.fn = scoped(test.fn, () => session);
      if (!test.concurrent) sequential = session;
    } else if (event.name === "hook_start" && event.hook.type.endsWith("Each") && !scopedHooks.has(event.hook)) {
      scopedHooks.add(event.hook);
      event.hook.fn = scoped(event.hook.fn, () => sequential);
    } else if (event.name === "test_done") {
      const { test } = event;
      const entry = started.get(test);
      if (!entry) return;
      started.delete(test);
      test.fn = entry.body;
      const failed = test.errors.length > 0;
      const error = reportOutcome(entry.session, entry.session.end({ failed }), failed);
      if (error) test.errors.push(error);
    } else if (event.name === "run_finish") {
      const failure = file.end();
      if (failure) state.unhandledErrors.push(reportError("TestLogError", failure));
    }
  });
}

/** A proxy keeps the `length` by which Jest sees a `done` callback. */
function scoped(body: Body, sessionOf: () => TestSession | undefined): Body {
  return new Proxy(body, {
    apply(target, self, args) {
      const call = (): unknown => Reflect.apply(target, self, args);
      const session = sessionOf();
      return session ? session.scope.run(call) : call();
    },
  });
}

function fullNameOf({ name, parent }: CircusBlock): string {
  return parent?.parent ? `${fullNameOf(parent)} > ${name}` : name;
}

/** Where `expect.getState()` reads it, which works with `injectGlobals: false` too. */
function testPath(): string | undefined {
  const matchers = (globalThis as Record<symbol, { state?: { testPath?: string } } | undefined>)[
    Symbol.for("$$jest-matchers-object")
  ];
  return matchers?.state?.testPath;
}
