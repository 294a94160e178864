import type { FileSession } from "../session/file-session.js";
import type { TestSession } from "../session/test-session.js";
import {
  type CircusHook,
  type CircusState,
  type CircusTest,
  type DescribeBlock,
  endJestFile,
  endJestTest,
  identifyJestTest,
} from "./circus-test.js";
import { inTestScope } from "./in-test-scope.js";
import { reportOutcome } from "./outcome-report.js";

function circusState(): CircusState {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === "JEST_STATE_SYMBOL");
  const state = key && (globalThis as Record<symbol, CircusState | undefined>)[key];
  if (state) return state;
  throw new Error("slf4t/testlog/jest needs Jest 29 or later, and belongs in setupFilesAfterEnv.");
}

/** Jest 29 does not expose its events, so this adds hooks around all others once the file has declared them. */
export function attachToJest29(file: FileSession): void {
  const state = circusState();
  const root = state.rootDescribeBlock;
  const hook = (type: string, fn: () => void): CircusHook =>
    Object.assign({ type, fn }, { parent: root, asyncError: new Error() });
  let session: TestSession | undefined;

  const wrapConcurrent = (test: CircusTest): void => {
    const body = test.fn;
    test.fn = async () => {
      const own = file.startTest(identifyJestTest(test));
      try {
        await own.scope.run(body);
      } catch (thrown) {
        // Jest starts concurrent bodies early, and would skip a test that already has an error.
        const log = reportOutcome(own, own.end({ failed: true, errors: [thrown] }), true);
        if (log && thrown instanceof Error) thrown.stack += `\n\n${log.stack}`;
        throw thrown;
      }
      const error = reportOutcome(own, own.end({}), false);
      if (error) throw error;
    };
  };

  const wrapBlock = (block: DescribeBlock): void => {
    for (const each of block.hooks) if (each.type.endsWith("Each")) each.fn = inTestScope(each.fn, () => session);
    for (const child of block.children) {
      if ("children" in child) wrapBlock(child);
      else if (child.concurrent) wrapConcurrent(child);
      else if (child.fn) child.fn = inTestScope(child.fn, () => session);
    }
  };

  const start = (): void => {
    session = file.startTest(identifyJestTest(state.currentlyRunningTest));
  };
  const end = (): void => {
    if (session) endJestTest(state.currentlyRunningTest, session);
    session = undefined;
  };
  root.hooks.unshift(
    hook("beforeAll", () => {
      wrapBlock(root);
      root.hooks.unshift(hook("beforeEach", start));
      root.hooks.push(hook("afterEach", end));
    }),
  );
  // No hook runs if all tests are skipped. But Jest 29 maps this list exactly once, when it builds the file's result.
  const { unhandledErrors } = state;
  Object.defineProperty(unhandledErrors, "map", {
    value(format: (error: unknown) => unknown): unknown[] {
      endJestFile(file, state);
      return [...unhandledErrors].map(format);
    },
  });
}
