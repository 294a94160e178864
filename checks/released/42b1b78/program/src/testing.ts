import { LogEvent, log } from "slf4t";
import {
  areEventsEqual,
  areFieldsEqual,
  areValuesEqual,
  type CompareOptions,
  type Comparer,
  type Difference,
  type DiffOptions,
  diff,
  type EventEquality,
  eventEquality,
  type Matcher,
} from "slf4t/equality";
import {
  type HookedRecordingProvider,
  hookGlobally,
  match,
  type Pattern,
  type Recording,
  RecordingLogger,
  type RecordingOptions,
  RecordingProvider,
  type Matcher as SameMatcher,
} from "slf4t/recording";
import { type TestLogOptions, TestLogProvider, type TestRunner } from "slf4t/testlog";
import { logEverything } from "./calls.js";
import { report } from "./report.js";

const MATCHERS: [Matcher | SameMatcher, yes: unknown, no: unknown][] = [
  [match.anything(), null, undefined],
  [match.absent(), undefined, 0],
  [match.empty(), [], 0],
  [match.notEmpty(), "a", ""],
  [match.equal([1]), [1], [2]],
  [match.not(match.gt(1)), "text", 2],
  [match.allOf(match.gte(1), match.lt(2)), 1, 2],
  [match.anyOf("a", match.lte(0)), "a", 1],
  [match.between(1, 2), 2n, 3],
  [match.closeTo(1, 0.1), 1.1, 1.2],
  [match.withinPercent(100, 5), 95, 94],
  [match.regex(/a/), "a", 1],
  [match.contains(1), new Set([1]), [2]],
  [match.length(1), "a", []],
  [match.unordered([1, 2]), [2, 1], [1, 1]],
  [match.partial({ a: 1 }), { a: 1, b: 2 }, {}],
  [match.instanceOf(Error), new TypeError(), {}],
  [match.satisfies((value) => value === 1, "one"), 1, 2],
];

export async function useTesting(): Promise<void> {
  const anyCase: Comparer = (a, b) => (typeof a === "string" ? a === String(b).toLowerCase() : undefined);
  const compareOptions: CompareOptions = { comparers: [anyCase], maxDepth: 5 };
  const diffOptions: DiffOptions = { maxDifferences: 5 };
  const differences: Difference[] = diff({ a: [1] }, { a: ["1"] }, diffOptions);
  report("equality", [differences, areValuesEqual(["a"], ["A"], compareOptions), areFieldsEqual({ a: 1 }, { a: 2 })]);
  report(
    "matchers",
    MATCHERS.map(([matcher, yes, no]) => [areValuesEqual(matcher, yes), areValuesEqual(matcher, no)]),
  );

  const options: RecordingOptions = { level: "debug", maxEvents: 100 };
  const logs: HookedRecordingProvider = hookGlobally(options);
  log.debug("first", { a: 1 });
  log.warn("second", new RangeError("boom"));
  logs.unhook();
  const pattern: Pattern = { level: match.gte("warn"), logger: "ROOT", error: RangeError, text: "boom", exact: true };
  const loose: EventEquality = eventEquality.ignoringLevel().ignoringKeys("timestamp");
  const first = LogEvent.of({ level: "info", message: "first", fields: { a: 1 } });
  logs.assertNotLogged({ message: /third/, fields: { a: undefined } });
  report("recorded", [
    [logs.size, logs.getAll().length, logs.getAllRoot().length, logs.getAllOf("x").length, logs.filter({}).length],
    [logs.assertLogged(pattern, { times: 1 })?.message, (await logs.waitFor(pattern)).message, logs.find({})?.message],
    logs.assertSequence([{ fields: { a: 1 } }, pattern]).length,
    [logs.contains(first), logs.contains(first, loose), areEventsEqual(logs.get(0), logs.get(-1))],
  ]);

  const injected = new RecordingLogger();
  const scoped = new RecordingProvider();
  injected.info("m");
  scoped.run(() => log.info("m"));
  const records: Recording[] = [injected, scoped, logs];
  injected.resetRoot();
  scoped.reset("other");
  logs.resetAll();
  report("sizes", [injected instanceof RecordingLogger, ...records.map(({ size }) => size)]);

  const failures: string[] = [];
  const runner: TestRunner = { log() {}, fail: (message) => failures.push(message), name: "all", file: "all.test.js" };
  const testOptions: TestLogOptions = { truthFile: "version-1.truth", ignoreFields: ["requestId"], time: false };
  const testLog = new TestLogProvider(runner, testOptions).configure({ failAtLevel: "warn" });
  testLog.allow({ message: "never" });
  logEverything(testLog.getLogger("shop"));
  testLog.done({ failed: false });
  report("truth", failures);
}
