import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Level } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { expect, onTestFinished, test, vi } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { tempFolder } from "#testing/temp-folder";

function create(variables, options) {
  for (const name of ["LOG_LEVEL", "AWS_LAMBDA_LOG_LEVEL", "LOG_FORMAT", "LOG_OUTPUT"])
    vi.stubEnv(name, variables[name]);
  const lines = [];
  const output = options?.outputs ? undefined : { write: (line) => lines.push(line) };
  const provider = NativeProvider.fromEnvironment({ output, ...options });
  onTestFinished(() => provider.close());
  return { lines, provider, log: provider.getLogger("shop") };
}

test("the options hold if no variable is set", () => {
  const { lines, log } = create({ LOG_FORMAT: "" }, { level: "debug", format: "gcp", redact: ["password"] });
  log.debug("m", { password: "s" });
  expect(JSON.parse(lines[0])).toMatchObject({ severity: "DEBUG", password: "[Redacted]" });
});

test("a variable overrides its option, and leaves the others", () => {
  const options = { level: "error", format: "gcp", redact: ["password"], fields: { service: "shop" } };
  const { lines, log } = create({ LOG_LEVEL: "debug", LOG_FORMAT: "pino" }, options);
  log.debug("m", { password: "s" });
  expect(JSON.parse(lines[0])).toMatchObject({ level: 20, service: "shop", password: "[Redacted]" });
});

test("levels by name are merged, and custom levels are known", () => {
  const options = { level: "warn", levels: { a: "error", b: "error" }, customLevels: { notice: 3500 } };
  const { provider } = create({ LOG_LEVEL: "b=notice,c=off" }, options);
  expect(["a", "b", "c", "d"].map(provider.getLevel, provider)).toEqual([Level.Error, 3500, Infinity, Level.Warn]);
});

test.each([
  [{ LOG_LEVEL: "loud" }, 'Unknown level "loud" in LOG_LEVEL'],
  [{ LOG_LEVEL: "shop/*=warn" }, 'Invalid logger "shop/*" in LOG_LEVEL. Leave out the *'],
  [{ LOG_FORMAT: "yaml" }, 'Invalid LOG_FORMAT: "yaml"'],
  [{ LOG_OUTPUT: "987" }, "LOG_OUTPUT: Invalid output: 987"],
])("%j gives one warning, and the option holds", (variables, warning) => {
  const warnings = consoleErrors();
  const { lines, log } = create(variables, { level: "debug", format: "gcp" });
  log.debug("m");
  expect([warnings, JSON.parse(lines[0]).severity]).toEqual([[expect.stringContaining(warning)], "DEBUG"]);
});

test.each([
  [{ level: "loud" }, 'Unknown level "loud"'],
  [{ levels: new Map() }, "Invalid levels"],
  [{ format: "yaml" }, "Invalid format"],
  [{ redact: "password" }, "Invalid redact"],
  [{ redacts: [] }, 'Unknown key "redacts"'],
])("the option %j throws, whatever the variables say, and none of them is blamed", (options, message) => {
  const warnings = consoleErrors();
  const file = join(tempFolder(), "log");
  expect(() => create({ LOG_LEVEL: "info", LOG_FORMAT: "json", LOG_OUTPUT: file }, options)).toThrow(message);
  expect([warnings, existsSync(file)]).toEqual([[], false]);
});

test("LOG_OUTPUT replaces output, and of several outputs those that name none", () => {
  const [file, audit] = ["log", "audit"].map((name) => join(tempFolder(), name));
  const format = (event) => event.message;
  create({ LOG_OUTPUT: file }, { format }).log.info("one");
  create({ LOG_OUTPUT: file }, { format, outputs: [{}, { output: audit }] }).log.info("two");
  const warnings = consoleErrors();
  create({ LOG_OUTPUT: file }, { format, outputs: [{ output: audit }] }).log.info("three");
  expect([file, audit].map((each) => readFileSync(each, "utf8"))).toEqual(["one\ntwo\n", "two\nthree\n"]);
  expect(warnings).toEqual([expect.stringContaining("LOG_OUTPUT: Every entry of outputs has its own output")]);
});
