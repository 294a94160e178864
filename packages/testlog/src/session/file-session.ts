import { getProvider } from "@slf4t/api";
import { hookProvider } from "@slf4t/api/internal/scope";
import { notice } from "@slf4t/api/spi";
import { TestLogProvider } from "../test-log-provider.js";
import { forgetTruthClaims } from "../truth/truth-claims.js";
import { failRun } from "./fail-run.js";
import { suite } from "./running-tests.js";
import { startSession, type TestIdentity, type TestSession } from "./test-session.js";
import { unscopedEvents } from "./unscoped-events.js";

/** A set-up entry's hold on one test file, or on a whole run where its runner loads all files into one program. */
export interface FileSession {
  startTest(test: TestIdentity): TestSession;
  /**
   * Gives the failure for what was logged while no test was running, or after its test had ended, if there is one. The
   * defaults are forgotten, unless the runner does not run its set-up files again.
   */
  end(defaults?: "keep"): string | undefined;
}

/** Takes over a file's events, also those outside its tests. Gives nothing where that has been done already. */
export function startFile(): FileSession | undefined {
  if (suite.outside) return undefined;
  const log: string[] = [];
  const failures: string[] = [];
  const { strict, forbid, customLevels } = suite.defaults;
  const outside: TestLogProvider = new TestLogProvider(
    {
      log: (text) => (suite.outside === outside ? log.push(text) : notice(text)),
      fail(message) {
        const wayOut = "Outside a test, record it with hookGlobally({ strict: false }).";
        failures.unshift([`Outside the tests of this file:\n${message}\n${wayOut}`, "", "Log:", ...log].join("\n"));
      },
    },
    { failNowAtLevel: "never", strict, forbid, customLevels },
  );
  suite.outside = outside;
  const unhook = hookProvider(unscopedEvents, "program");
  const failFile = (message: string): unknown =>
    suite.outside === outside ? failures.push(message) : failRun(message);
  return {
    startTest(test) {
      const hooked = getProvider();
      const session = startSession({ ...test, failFile });
      // A recorder that was hooked for the whole file or a describe block must go on getting the events.
      if (hooked !== unscopedEvents) session.scope.run(() => hookProvider(hooked));
      return session;
    },
    end(defaults) {
      outside.configure({ failAtLevel: suite.defaults.failAtLevel }).done();
      unhook();
      suite.outside = undefined;
      if (defaults !== "keep") suite.defaults = {};
      suite.truthOwners.clear();
      forgetTruthClaims();
      return failures.join("\n\n") || undefined;
    },
  };
}
