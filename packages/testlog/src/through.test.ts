import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider } from "@slf4t/pino";
import { TestLogProvider } from "@slf4t/testlog";
import pino from "pino";
import { expect, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";

const native = (options) => (output) => new NativeProvider({ format: "json", ...options, output });
const forbid = [{ text: "hunter2" }];

function failureOf(options, act, runner) {
  let failure;
  const logs = new TestLogProvider({ log() {}, fail: (report) => (failure = report), ...runner }, options);
  act(logs.getLogger("shop"), logs);
  logs.done();
  return failure;
}

const logIn = (log) => log.info("login", { password: "hunter2" });

test.each([
  ["native", (redact) => native({ redact })],
  ["pino", (redact) => (output) => new PinoProvider(pino({ redact }, output))],
])("forbid sees what %s writes", (_, through) => {
  expect(failureOf({ forbid, through: through(["password"]) }, logIn)).toBeUndefined();
  expect(failureOf({ forbid, through: through(["token"]) }, logIn)).toContain("A pattern is forbidden");
});

test("configure sets through, keeps it, and lifts it with undefined", () => {
  const after = (options) => (log, logs) => {
    logs.configure({ through: native({ redact: ["password"] }) }).configure(options);
    logIn(log);
  };
  expect(failureOf({ forbid, strict: true }, after({ time: false }))).toBeUndefined();
  expect(failureOf({ forbid, strict: true }, after({ through: undefined }))).toContain("A pattern is forbidden");
});

test("the test's level does not change production's", () => {
  const act = (log, logs) => {
    logs.configure({ level: "trace", levels: { shop: "trace" } });
    log.debug("hunter2");
  };
  expect(failureOf({ forbid, through: native({ level: "info" }) }, act)).toBeUndefined();
  expect(failureOf({ forbid, through: native({ level: "debug" }) }, act)).toContain("A pattern is forbidden");
});

test("lines that the provider holds back are flushed before the verdict", () => {
  const through = (output) => {
    const held = [];
    const flush = () => output.write(held.splice(0).join(""));
    return Object.assign(native()({ write: (line) => held.push(line) }), { flush });
  };
  expect(failureOf({ through }, (log) => log.error("boom"))).toMatch(/nothing expected:.*"boom"/s);
});

test("options may name the provider's custom levels, and it may log while it is made", () => {
  const through = (output) => {
    const provider = native({ customLevels: { audit: 3500 } })(output);
    provider.getRootLogger().info("ready");
    return provider;
  };
  const act = (log) => log.log(log.newEvent("audit", { message: "paid" }));
  expect(failureOf({ through, failAtLevel: "audit" }, act)).toMatch(/^An event was .*"paid"/s);
});

test("a test fails if its provider writes elsewhere, or writes errors without a readable level", () => {
  const elsewhere = () => native()({ write() {} });
  expect(failureOf({ forbid, through: elsewhere }, logIn)).toContain("never used `output`");
  expect(failureOf({ through: native({ format: "text" }) }, (log) => log.error("boom"))).toBeDefined();
});

test("a provider that does not write errors is rejected, as it would turn every check off", () => {
  vi.stubEnv("LOG_LEVEL", "silent");
  const providers = [
    (output) => NativeProvider.fromEnvironment({ output }),
    (output) => new PinoProvider(pino({ level: "silent" }, output)),
    native({ level: "fatal" }),
  ];
  for (const through of providers) expect(() => failureOf({ through }, logIn)).toThrow("Unset LOG_LEVEL");
  expect(failureOf({ through: native({ levels: { shop: "off" } }) }, (log) => log.error("boom"))).toBeUndefined();
});

test("a truth file and a baseline hold what production writes", () => {
  vi.stubEnv("UPDATE_LOGS", "1");
  const folder = tempFolder();
  const options = { through: native({ redact: ["password"] }) };
  const runner = { name: "logs in", file: join(folder, "a.test.ts") };
  const act = (log) => log.errorf("denied %j", { password: "hunter2" });
  expect(failureOf({ ...options, truthFile: join(folder, "a.truth") }, act, runner)).toBeUndefined();
  expect(failureOf({ ...options, baseline: true }, act, runner)).toBeUndefined();
  for (const file of ["a.truth", "__logs__/a.test.ts.baseline"]) {
    const text = readFileSync(join(folder, file), "utf8");
    expect(text).toContain("denied");
    expect(text).not.toContain("hunter");
  }
});
