import { getProvider } from "@slf4t/api";
import { hookProvider } from "@slf4t/api/internal";
import { notice } from "@slf4t/api/spi";
import { TestLogProvider } from "../test-log-provider.js";
import { suite } from "./running-tests.js";
import { startSession, type TestIdentity, type TestSession } from "./test-session.js";
import { unscopedEvents } from "./unscoped-events.js";

/** A set-up entry's hold on one test file. */
export interface FileSession {
  startTest(test: TestIdentity): TestSession;
  /** Gives the failure for the errors that were logged while no test was running, if there were any. */
  end(): string | undefined;
}

/** Takes over a file's events, also those outside its tests. Gives nothing where that has been done already. */
export function startFile(): FileSession | undefined {
  if (suite.outside) return undefined;
  const log: string[] = [];
  let failure: string | undefined;
  const outside: TestLogProvider = new TestLogProvider(
    {
      log: (text) => (suite.outside === outside ? log.push(text) : notice(text)),
      fail: (message) => {
        failure = `Outside the tests of this file:\n${message}\nOutside a test, record it with hookGlobally().`;
      },
    },
    { failNowAtLevel: "never" },
  );
  suite.outside = outside;
  const unhook = hookProvider(unscopedEvents, "program");
  return {
    startTest(test) {
      const hooked = getProvider();
      const session = startSession(test);
      // A recorder that was hooked for the whole file or a describe block must go on getting the events.
      if (hooked !== unscopedEvents) session.scope.run(() => hookProvider(hooked));
      return session;
    },
    end() {
      outside.configure({ failAtLevel: suite.defaults.failAtLevel }).done();
      unhook();
      suite.outside = undefined;
      suite.defaults = {};
      suite.truthOwners.clear();
      return failure && [failure, "", "Log:", ...log].join("\n");
    },
  };
}
