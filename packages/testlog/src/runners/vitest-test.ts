import type { TestIdentity, TestSession } from "../session/test-session.js";
import { reportOutcome } from "./outcome-report.js";

interface VitestTask {
  readonly name: string;
  readonly suite?: VitestTask | undefined;
  readonly file?: { readonly filepath: string } | undefined;
  readonly result?: { readonly state: string } | undefined;
}

/** What is used of vitest's test context. */
export interface VitestContext {
  readonly task: VitestTask;
  onTestFinished(handler: () => void): void;
}

export function identifyVitestTest({ task }: VitestContext): TestIdentity {
  const names: string[] = [];
  for (let link: VitestTask | undefined = task; link; link = link.suite) names.unshift(link.name);
  return { task, name: names.join(" > "), file: task.file?.filepath };
}

/** These handlers run last to first, after `afterEach` and the fixtures, so the log covers a test's clean-up too. */
export function endWithVitestTest(context: VitestContext, session: TestSession): void {
  context.onTestFinished(() => {
    const state = context.task.result?.state;
    const failed = state === "fail";
    const error = reportOutcome(session, session.end({ failed, skipped: state === "skip" }), failed);
    if (error) throw error;
  });
}
