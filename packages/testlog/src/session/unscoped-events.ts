import type { LogEvent, Provider } from "@slf4t/api";
import { BaseProvider, createProviderFacade } from "@slf4t/api/spi";
import { copyEvent } from "@slf4t/recording/internal";
import { formatLogEntry } from "../log-entry.js";
import { candidates, suite } from "./running-tests.js";

/** Takes the events that could belong to any of several running tests, and fails each of those tests. */
class AmbiguousEvents extends BaseProvider {
  protected write(event: LogEvent): void {
    const tests = candidates();
    for (const test of tests) {
      if (!test.scope.current.getLogger(event.logger).isLevelEnabled(event.level)) continue;
      test.ambiguity ??= [
        `Cannot tell which of ${tests.length} concurrent tests logged this event, so none was given it:`,
        `  ${formatLogEntry(copyEvent(event), this.levels)}`,
        `Running: ${tests.map(({ name }) => JSON.stringify(name)).join(", ")}.`,
        "If they share a server, run them one at a time, or start a server inside each test.",
        "Wrap the code that logs in logs.run(fn) if it knows which test it works for.",
      ].join("\n");
    }
  }
}

const ambiguous = new AmbiguousEvents("testlog", { level: "trace" });

/** Routes the events that come from outside every test's scope, such as from a server that a `beforeAll` started. */
export const unscopedEvents: Provider = createProviderFacade(() => {
  const [only, other] = candidates();
  return other ? ambiguous : (only?.scope.current ?? suite.outside ?? suite.file?.logs ?? ambiguous);
});
