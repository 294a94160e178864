import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LogEvent, log, withProvider } from "@slf4t/api";
import { unwrapLogger } from "@slf4t/api/spi";
import { NativeProvider } from "@slf4t/native";
import { hookGlobally, match, RecordingLogger, RecordingProvider } from "@slf4t/recording";
import { TestLogProvider } from "@slf4t/testlog";
import { describe, expect, test } from "vitest";
import { tempFolder } from "#testing/temp-folder";
import { fail } from "#testing/values";

const messages = (logs) => logs.getAll().map(({ message }) => message);

/** Runs `act` as a test, and gives its failure. */
function failureOf(options, act, runner) {
  let failure;
  const logs = new TestLogProvider({ log() {}, fail: (text) => (failure = text), ...runner }, options);
  logs.run(() => act(logs));
  logs.done();
  return failure;
}

const inBothModes = (act) => [false, true].map((strict) => failureOf({ strict }, act));

test("a strict recorder or test log records from Trace up, unless it is given a level", () => {
  const runner = { log() {}, fail() {} };
  const providers = [
    new RecordingProvider({ strict: true }),
    new TestLogProvider(runner, { strict: true }),
    new TestLogProvider(runner).configure({ strict: true }),
    new TestLogProvider(runner, { level: "warn" }).configure({ strict: true }),
  ];
  expect(providers.map(({ level }) => level)).toEqual([1000, 1000, 1000, 4000]);
  expect(() => hookGlobally({ strict: "yes" })).toThrow('Invalid strict: "yes"');
});

describe("a recorder over another", () => {
  test("hands its events on only if it is strict, and each keeps to its own level", () => {
    using lowest = hookGlobally();
    using keeper = hookGlobally({ level: "debug" });
    using top = hookGlobally({ strict: true, level: "warn" });
    for (const method of ["trace", "debug", "warn"]) log[method](method);
    expect([top, keeper, lowest].map(messages)).toEqual([["warn"], ["debug", "warn"], []]);
  });

  test("follows hooks that are undone in any order, and works by run too", () => {
    using lowest = hookGlobally();
    const middle = hookGlobally({ strict: true });
    using top = hookGlobally({ strict: true });
    middle.unhook();
    const scoped = new RecordingProvider({ strict: true });
    scoped.run(() => log.info("m"));
    expect([scoped, top, middle, lowest].map(messages)).toEqual([["m"], ["m"], [], ["m"]]);
  });

  test("keeps them from a backend", () => {
    const lines = [];
    withProvider(new NativeProvider({ output: { write: (line) => lines.push(line) } }), () => {
      using logs = hookGlobally({ strict: true });
      log.info("m");
      expect([messages(logs), lines]).toEqual([["m"], []]);
    });
  });

  test("takes an event that is sent under its level on purpose, as by a backlog", () => {
    using lower = hookGlobally();
    using logs = hookGlobally({ strict: true, level: "info" });
    unwrapLogger(logs.getLogger("db")).log(LogEvent.of({ level: "debug", message: "held" }));
    expect([logs, lower].map(messages)).toEqual([["held"], ["held"]]);
  });
});

describe("a recorder inside a test", () => {
  test("hides an error from the test's log, unless the test is strict", () => {
    const act = () => {
      using _ = hookGlobally();
      log.error("boom");
    };
    expect(inBothModes(act)).toEqual([undefined, expect.stringContaining('nothing expected:\n  ERROR ROOT  "boom"')]);
  });

  test("expects for the test what is asserted on it, also from its stream", () => {
    const act = (asserted) => () => {
      using logs = hookGlobally();
      log.error("logged");
      logs.stream().write('{"level":50,"msg":"streamed"}\n');
      for (const message of asserted) logs.assertLogged({ message });
    };
    expect(failureOf({ strict: true }, act(["logged", "streamed"]))).toBeUndefined();
    expect(failureOf({ strict: true }, act(["logged"]))).toContain('"streamed"');
  });

  test("is strict where the test is, unless it says otherwise", () => {
    failureOf({ strict: true }, () => {
      const made = [new RecordingProvider(), new RecordingLogger().provider, new RecordingProvider({ strict: false })];
      expect(made.map(({ level }) => level)).toEqual([1000, 1000, 3000]);
    });
  });

  test("leaves the truth file whole if strict, and otherwise the update says what it lacks", () => {
    const results = [false, true].map((strict) => {
      const [truthFile, shown] = [join(tempFolder(), "a.truth"), []];
      const act = () => {
        using _ = hookGlobally();
        log.info("m");
      };
      failureOf({ strict, truthFile }, act, { update: true, log: (text) => shown.push(text) });
      return [readFileSync(truthFile, "utf8"), shown.join().includes("The file lacks")];
    });
    expect(results).toEqual([
      ["", true],
      ['info  {"message":"m"}\n', false],
    ]);
  });
});

test.each([
  ["assertLogged", (logs) => logs.assertLogged({ level: "error" }), true],
  ["contains", (logs) => logs.contains(LogEvent.of({ level: "error", message: "boom" })), true],
  ["times", (logs) => logs.assertLogged({ level: "error" }, { times: 2 }), false],
  ["allow", (logs) => logs.allow({ level: "error" }), false],
])("in a strict test, %s expects only what it returns or counts", (_, assert, fails) => {
  const failures = inBothModes((logs) => {
    log.error("boom");
    log.error("boom");
    assert(logs);
  });
  expect(failures).toEqual([undefined, fails ? expect.stringContaining("An event was logged") : undefined]);
});

describe("forbid", () => {
  const secret = { text: "hunter2" };
  const leak = () => log.debug("login", { user: { password: "hunter2" } });
  const found = expect.stringMatching(/forbidden.*text="hunter2".*fields\.user\.password {2}"hunter2"/s);

  test.each([
    ["an earlier event", (logs) => [leak(), logs.forbid(secret)]],
    ["a later event", (logs) => [logs.forbid(secret), leak()]],
    [
      "one that is allowed, asserted and reset",
      (logs) => [logs.forbid(secret), logs.allow({}), leak(), logs.assertLogged({}), logs.resetAll()],
    ],
    ["one that a recorder takes", (logs) => [logs.forbid(secret), new RecordingProvider({ level: "warn" }).run(leak)]],
    [
      "a pattern from an earlier configure",
      (logs) => [logs.configure({ forbid: [secret] }).configure({ forbid: [] }), leak()],
    ],
  ])("fails the test for %s", (_, act) => {
    expect(inBothModes(act)).toEqual([found, found]);
  });

  test("fails nothing where no event matches, and fails where it cannot tell", () => {
    expect(failureOf({ forbid: [{ text: "other" }] }, leak)).toBeUndefined();
    expect(failureOf({ forbid: [{ fields: { user: match.satisfies(fail) } }] }, leak)).toContain("Cannot tell");
    expect(failureOf({ forbid: [{ level: "trace" }] }, () => log.trace("m"))).toContain(
      "was not recorded, as it is below",
    );
  });

  test("sees a stream's last line though it has no break, and knows of one that was too long", () => {
    expect(failureOf({ forbid: [secret] }, (logs) => logs.stream().write("key=hunter2"))).toContain("forbidden");
    const act = () => {
      using inner = hookGlobally();
      inner.stream().write("key=hunter2");
    };
    expect(inBothModes((logs) => [logs.forbid(secret), act()])).toEqual(
      Array(2).fill(expect.stringContaining("forbidden")),
    );
    expect(failureOf({}, (logs) => logs.stream({ maxLineLength: 4 }).write("too long\n"))).toContain("incomplete");
  });

  test("keeps an update from writing the secret to a truth file", () => {
    const truthFile = join(tempFolder(), "a.truth");
    expect(failureOf({ forbid: [secret], truthFile }, leak, { update: true })).toEqual(found);
    expect(() => readFileSync(truthFile)).toThrow("ENOENT");
  });

  test.each([
    [secret, "Invalid forbid: an object"],
    [["hunter2"], 'Invalid pattern: "hunter2"'],
  ])("refuses %j", (forbid, message) => {
    expect(() => failureOf({ forbid }, leak)).toThrow(message);
  });
});
