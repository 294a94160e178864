import { builtinModule } from "@slf4t/runtime";
import type { FileSession } from "../session/file-session.js";
import type { TestSession } from "../session/test-session.js";
import { reportOutcome, showOutcome } from "./outcome-report.js";
import { type Body, scoped } from "./scoped.js";

interface Runnable {
  fn: Body;
  readonly title: string;
}

interface MochaTest extends Runnable {
  readonly file?: string;
  readonly state?: string;
  titlePath(): string[];
  retriedTest(): MochaTest | undefined;
}

export interface MochaRunner {
  emit(event: string, ...args: unknown[]): boolean;
  fail(test: MochaTest, error: Error): void;
  runTests: unknown;
}

/**
 * Calls `use` with the runner of the hook that is running. Mocha gives it only to reporters, but it announces the end of
 * the hook before anything else can happen.
 */
export function withMochaRunner(use: (runner: MochaRunner) => void): void {
  const { prototype } = (builtinModule<typeof import("node:events")>("events") as typeof import("node:events"))
    .EventEmitter;
  const { emit } = prototype;
  prototype.emit = function (this: MochaRunner, ...args: Parameters<typeof emit>) {
    if (args[0] === "hook end" && "runTests" in this) {
      prototype.emit = emit;
      use(this);
    }
    return Reflect.apply(emit, this, args);
  } as typeof emit;
}

/**
 * Gives each of Mocha's tests its log, and gives the function that ends the test once its hooks have run. An `afterEach`
 * that throws would not do: Mocha has reported the test as passed by then, and drops the rest of its suite. So the
 * report of a pass is held back until the log has been judged.
 */
export function followMochaTests(runner: MochaRunner, file: FileSession): () => void {
  const emit = runner.emit.bind(runner);
  const scopedOnes = new WeakSet<Body>();
  let current: { test: MochaTest; session: TestSession; hasPassed?: true; hasFailed?: true } | undefined;

  const putInScope = (runnable: Runnable): void => {
    if (scopedOnes.has(runnable.fn)) return;
    runnable.fn = scoped(runnable.fn, () => current?.session);
    scopedOnes.add(runnable.fn);
  };

  const endTest = (): void => {
    if (!current) return;
    const { test, session, hasPassed, hasFailed = false } = current;
    current = undefined;
    const outcome = session.end({ failed: hasFailed, skipped: test.state === "pending" });
    // Mocha has reported any other test already, and keeps only one error for each.
    if (!hasPassed) {
      showOutcome(session, outcome);
      return;
    }
    const error = reportOutcome(session, outcome, false);
    if (error) runner.fail(test, error);
    else emit("pass", test);
    emit("test end", test);
  };

  runner.emit = (event, ...args) => {
    const subject = args[0] as MochaTest;
    if (event === "hook" && /^"(before|after) each"/.test(subject.title)) putInScope(subject);
    // A hook that fails may keep ours from running.
    else if (["test", "hook", "suite", "suite end", "end"].includes(event)) endTest();

    if (event === "test") {
      const name = subject.titlePath().join(" > ");
      const session = file.startTest({ task: subject.retriedTest() ?? subject, name, file: subject.file });
      current = { test: subject, session };
      putInScope(subject);
    } else if (current && (event === "fail" || event === "retry")) current.hasFailed = true;
    else if (current?.test === subject && (event === "pass" || (event === "test end" && current.hasPassed))) {
      current.hasPassed = true;
      return true;
    }
    return emit(event, ...args);
  };
  return endTest;
}
