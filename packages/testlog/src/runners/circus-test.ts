import type { FileSession } from "../session/file-session.js";
import type { TestIdentity, TestSession } from "../session/test-session.js";
import type { Body } from "./in-test-scope.js";
import { reportError, reportOutcome } from "./outcome-report.js";
import { isUpdatingSnapshots, jestState } from "./runner-state.js";

/** A describe block or a test of jest-circus, Jest's runner. */
interface CircusNode {
  readonly name: string;
  readonly parent?: DescribeBlock;
}

export interface DescribeBlock extends CircusNode {
  readonly hooks: CircusHook[];
  readonly children: readonly (DescribeBlock | CircusTest)[];
}

export interface CircusTest extends CircusNode {
  readonly concurrent: boolean;
  /** Whether it was declared with `test.failing`. */
  readonly failing: boolean;
  /** Made with the test, for its location. It is also the error of a `test.failing` that passes. */
  readonly asyncError: Error;
  /** Each is an error, or a pair of what was thrown and the `asyncError`. */
  readonly errors: unknown[];
  readonly status?: string | null;
  fn: Body;
}

export interface CircusHook {
  readonly type: string;
  fn: Body;
}

export interface CircusState {
  readonly rootDescribeBlock: DescribeBlock;
  readonly currentlyRunningTest: CircusTest;
  readonly unhandledErrors: unknown[];
}

export function identifyJestTest(test: CircusTest): TestIdentity {
  const name = fullNameOf(test);
  return {
    task: test,
    name,
    file: jestState()?.testPath,
    update: isUpdatingSnapshots(),
    hasFailed: () => test.errors.some(isLogFailure),
    countNamesakes: () => testsUnder(rootOf(test)).filter((other) => fullNameOf(other) === name).length,
  };
}

function fullNameOf({ name, parent }: CircusNode): string {
  return parent?.parent ? `${fullNameOf(parent)} > ${name}` : name;
}

function rootOf(node: DescribeBlock | CircusTest): DescribeBlock | CircusTest {
  return node.parent ? rootOf(node.parent) : node;
}

function testsUnder(node: DescribeBlock | CircusTest): CircusTest[] {
  return "children" in node ? node.children.flatMap(testsUnder) : [node];
}

function thrownOf(entry: unknown): unknown {
  return Array.isArray(entry) ? entry[0] : entry;
}

function isLogFailure(entry: unknown): boolean {
  return /^TestLogError: /m.test((thrownOf(entry) as Error | undefined)?.stack ?? "");
}

/** Ends the session, and adds its report to the test's errors. */
export function endJestTest(test: CircusTest, session: TestSession): void {
  const errors = test.errors.map(thrownOf);
  // Jest has inverted the result of a `test.failing` by now: no error means that its body threw.
  if (test.failing && errors.every((error) => error === test.asyncError)) {
    if (session.end({ failed: errors.length === 0 }).failure) test.errors.length = 0;
    return;
  }
  const failed = errors.length > 0;
  const error = reportOutcome(session, session.end({ failed, errors }), failed);
  if (error) test.errors.push(error);
}

export function endJestFile(file: FileSession, state: CircusState): void {
  const failure = file.end(
    testsUnder(state.rootDescribeBlock).map((test) => ({
      task: test,
      name: fullNameOf(test),
      hasPassed: test.status === "done" && test.errors.length === 0,
    })),
  );
  if (failure) state.unhandledErrors.push(reportError("TestLogError", failure));
}
