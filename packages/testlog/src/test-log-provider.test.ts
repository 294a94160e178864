import { TestLogProvider } from "@slf4t/testlog";
import { expect, test } from "vitest";

function start(options, errors = []) {
  const [shown, failures] = [[], []];
  const runner = {
    name: "my test",
    errors: () => errors,
    log: (text) => shown.push(text),
    fail: (text) => failures.push(text),
  };
  const logs = new TestLogProvider(runner, { time: false, ...options });
  return { logs, log: logs.getLogger("app"), shown, failures };
}

test("a passing test shows nothing, and a failing one its whole log from Debug up", () => {
  const results = [false, true].map((failed) => {
    const { logs, log, shown, failures } = start();
    log.trace("hidden");
    log.debug("one", { a: 1 });
    logs.resetAll();
    log.warn("two");
    logs.done({ failed });
    return [shown, failures];
  });
  expect(results).toEqual([
    [[], []],
    [['DEBUG app  "one" a=1', 'WARN  app  "two"'], []],
  ]);
});

test.each([
  [true, /^ +\d+ ms INFO /],
  ["iso", /^\d{4}-.*Z INFO /],
])("show: always shows each event at once, with the time %s", (time, line) => {
  const { log, shown } = start({ show: "always", time });
  log.info("m");
  expect(shown).toEqual([expect.stringMatching(line)]);
});

function failureOf(assert) {
  try {
    assert();
  } catch (error) {
    return error;
  }
}

test("a failed test does not show again what its assertion has listed", () => {
  const errors = [];
  const { logs, log, shown } = start({}, errors);
  for (let step = 1; step <= 30; step++) logs.getLogger(step % 2 ? "app" : "database").info(`step ${step}`);
  errors.push(failureOf(() => logs.assertLogged({ message: "paid" })));
  log.info("cleaned up");
  logs.done({ failed: true });
  expect(shown).toEqual([
    '… 30 events, listed under "Recorded" in the failure',
    'INFO  app  "cleaned up"',
    expect.stringContaining('show: "always"'),
  ]);
});

test.each([
  ["assertLogged", (log, logs) => [log.error("boom", { n: 1 }), logs.assertLogged({ fields: { n: 2 } })]],
  ["assertNotLogged", (log, logs) => [log.error("boom"), logs.assertNotLogged({ level: "error" })]],
])("if %s has listed the whole log and marked the error, nothing is added", (_, act) => {
  const errors = [];
  const { logs, log, shown, failures } = start({}, errors);
  logs.getLogger("database").info("ready");
  errors.push(failureOf(() => act(log, logs)));
  logs.done({ failed: true });
  expect([shown, failures]).toEqual([[], []]);
});

test("an error that the failure does not point at is still reported", () => {
  const errors = [];
  const { logs, log, failures } = start({}, errors);
  log.error("boom");
  errors.push(failureOf(() => log.fatal("down")));
  logs.done({ failed: true });
  expect(failures).toEqual([expect.stringMatching(/^An event was .*\n {2}ERROR app {2}"boom"\nExpect/)]);
});

test("the failure of an earlier attempt does not excuse an error", () => {
  const first = start();
  first.log.error("boom");
  const { logs, log, failures } = start({}, [failureOf(() => first.logs.assertNotLogged({ level: "error" }))]);
  log.error("boom");
  logs.done();
  expect(failures).toEqual([expect.stringContaining("nothing expected")]);
});

test("a forbidden error is reported once, with no advice to allow it", () => {
  const { logs, log, shown, failures } = start({ forbid: [{ text: "hunter2" }] });
  log.error("hunter2");
  logs.done();
  expect([shown, failures]).toEqual([
    [],
    [expect.stringMatching(/^A pattern is forbidden.*> 1 ERROR app +"hunter2"$/s)],
  ]);
});

test("it still shows the events that a reset has kept from the assertion", () => {
  const errors = [];
  const { logs, log, shown } = start({}, errors);
  log.info("before");
  logs.resetAll();
  log.info("after");
  errors.push(failureOf(() => logs.assertLogged({ message: "paid" })));
  logs.done({ failed: true });
  expect(shown.slice(0, 2)).toEqual(['INFO  app  "before"', '… 1 event, listed under "Recorded" in the failure']);
});

test("it shows its whole log if the assertion was on another recorder, or was caught", () => {
  const other = start();
  other.log.info("elsewhere");
  const { logs, log, shown } = start({}, [failureOf(() => other.logs.assertLogged({ message: "paid" })), null]);
  log.info("here");
  expect(() => logs.assertLogged({ message: "paid" })).toThrow("Recorded:");
  logs.done({ failed: true });
  expect(shown).toEqual(['INFO  app  "here"']);
});

test.each(["error", "warn"])("a long log is folded to its ends and the lines around its %s", (level) => {
  const shownWith = (options) => {
    const { logs, log, shown } = start(options);
    for (let step = 1; step <= 600; step++) log[step === 300 ? level : "info"](`${step}`);
    logs.done({ failed: true });
    return shown.map((line) => /app {2}"(\d+)"/.exec(line)?.[1] ?? line);
  };
  expect(shownWith({}).join(" ")).toMatch(
    /^1 2 3 4 5 … 291 events 297 298 299 300 301 … 284 events 586 [\d ]+ 600 For every event .*show: "always"/,
  );
  expect(shownWith({ show: "always" })).toHaveLength(600);
});

test("an error that nothing expected fails the test once, at its end", () => {
  const { logs, log, failures } = start();
  log.error("boom", { a: 1 });
  expect(failures).toEqual([]);
  logs.done();
  logs.done();
  expect(failures).toEqual([
    'An event was logged that nothing expected:\n  ERROR app  "boom" a=1\nExpect an event with assertLogged(pattern) or allow(pattern), or change failAtLevel.\nTo accept the errors that a suite logs today, set baseline: true in setTestLogDefaults() and run once with UPDATE_LOGS=1.',
  ]);
});

test.each([
  ["assertLogged", (logs) => logs.assertLogged({ message: "boom" }), 0],
  ["assertSequence", (logs) => logs.assertSequence([{ message: "boom" }]), 0],
  ["waitFor", (logs) => logs.waitFor({ message: "boom" }), 0],
  ["allow", (logs) => logs.allow({ message: "boom" }), 0],
  ["the option allow", (logs) => logs.configure({ allow: [{ message: "boom" }] }).configure({ allow: [] }), 0],
  ["allow beside forbid", (logs) => logs.configure({ allow: [{ logger: "app" }], forbid: [{ text: "boom" }] }), 1],
  ["failAtLevel: never", (logs) => logs.configure({ failAtLevel: "never" }), 0],
  ["allow for another event", (logs) => logs.allow({ message: "other" }), 1],
  ["find", (logs) => logs.find({ message: "boom" }), 1],
  ["a reset", (logs) => logs.resetAll(), 1],
])("after %s, an error gives %3$i failures", async (_, act, count) => {
  const { logs, log, failures } = start();
  log.error("boom");
  await act(logs);
  logs.done();
  expect(failures).toHaveLength(count);
});

test("a skip excuses an error, but not a forbidden event", () => {
  const { logs, log, failures } = start({ forbid: [{ text: "hunter2" }] });
  log.error("boom");
  log.info("hunter2");
  logs.done({ skipped: true });
  expect(failures).toEqual([expect.stringContaining("A pattern is forbidden")]);
  expect(failures[0]).not.toContain("nothing expected");
});

test("a skip does not excuse a log that is too long to search for forbidden events", () => {
  const { logs, log, failures } = start({ forbid: [{ text: "hunter2" }], maxEvents: 1 });
  log.info("kept");
  log.info("hunter2");
  logs.done({ skipped: true });
  expect(failures).toEqual([expect.stringContaining("its log is incomplete")]);
});

test("a fatal event throws at the call, and fails the test even where that is caught", () => {
  const { logs, log, failures } = start({ failAtLevel: "never" });
  expect(() => log.fatal("down")).toThrow('Logged at failNowAtLevel or above: FATAL app  "down"');
  logs.done();
  expect(failures).toEqual([expect.stringContaining('"down"')]);
});

test("a fatal event that was allowed neither throws nor fails", () => {
  const { logs, log, failures } = start();
  logs.allow({ level: "fatal" });
  log.fatal("down");
  logs.done();
  expect(failures).toEqual([]);
});

test("an event after the end is reported with the test's name, and fails nothing", () => {
  const { logs, log, shown, failures } = start();
  logs.done();
  log.fatal("late");
  expect([shown, failures]).toEqual([['Logged after the test "my test" had ended: FATAL app  "late"'], []]);
});

test("a log past maxEvents fails the test, as an error may be among what was dropped", () => {
  const { logs, log, failures } = start({ maxEvents: 1 });
  log.info("kept");
  log.error("dropped");
  logs.done();
  expect(failures).toEqual([expect.stringContaining("its log is incomplete")]);
});

test.each([
  [{ show: "never" }, 'Invalid show: "never". Use "on-failure" or "always".'],
  [{ failAtLevel: "loud" }, 'Unknown level "loud" in failAtLevel'],
  [{ truthfile: true }, 'Unknown key "truthfile"'],
  [{ ignoreFields: "id" }, 'Invalid ignoreFields: "id"'],
  [{ allow: { logger: "app" } }, "an array of patterns"],
  [{ truthFile: true }, "needs the test's name and file"],
])("the option %j throws", (options, message) => {
  expect(() => start(options)).toThrow(message);
});
