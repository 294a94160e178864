import { LogEvent } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { expect, test, vi } from "vitest";

const timestamp = Date.UTC(2026, 0, 5, 9, 30);

function textOf(format, parts, options) {
  let text = "";
  const output = { write: (line) => (text += line) };
  const provider = new NativeProvider({ output, format, level: 100, customLevels: { notice: 3500 }, ...options });
  provider.getRootLogger().log(LogEvent.of({ level: "warn", logger: "shop", message: "m", timestamp, ...parts }));
  return text;
}

const lineOf = (...args) => JSON.parse(textOf(...args));
const errorOf = (more) => Object.assign(new RangeError("boom"), { stack: "RangeError: boom\n    at a.js:1:1" }, more);
const { stack } = errorOf();
const TRACE = { trace_id: "4bf92f3577b34da6a3ce929d0e0e4736", span_id: "00f067aa0ba902b7", trace_flags: "01" };

test.each([
  ["gcp", '{"severity":"WARNING","time":"2026-01-05T09:30:00.000Z","logger":"shop","message":"m","a":1}'],
  [
    "ecs",
    '{"@timestamp":"2026-01-05T09:30:00.000Z","log.level":"warn","message":"m","ecs.version":"8.10.0","log.logger":"shop","a":1}',
  ],
  ["pino", '{"level":40,"time":1767605400000,"name":"shop","msg":"m","a":1}'],
])("a line of %s", (format, line) => {
  expect(textOf(format, { fields: { a: 1 } })).toBe(`${line}\n`);
  expect(textOf(format, { fields: { a: 1 }, logger: "ROOT" })).toBe(`${line.replace(/,"[\w.]+":"shop"/, "")}\n`);
});

test.each([
  [1000, ["DEBUG", "TRACE"], "trace", 10],
  [2000, ["DEBUG", undefined], "debug", 20],
  [3000, ["INFO", undefined], "info", 30],
  [3500, ["INFO", "NOTICE"], "notice", 35],
  [4000, ["WARNING", undefined], "warn", 40],
  [5000, ["ERROR", undefined], "error", 50],
  [6000, ["CRITICAL", undefined], "fatal", 60],
  [7000, ["CRITICAL", "7000"], "7000", 70],
])("the level %i", (level, ...wanted) => {
  const [gcp, ecs, pino] = ["gcp", "ecs", "pino"].map((format) => lineOf(format, { level }));
  expect([[gcp.severity, gcp["slf4t.level"]], ecs["log.level"], pino.level]).toEqual(wanted);
});

test("an error stands where each reader looks for it, and loses nothing", () => {
  const parts = { error: errorOf({ code: "E", cause: errorOf() }) };
  const rest = { message: "boom", code: "E", cause: { name: "RangeError", message: "boom", stack } };
  const gcp = lineOf("gcp", parts);
  expect([gcp.error, gcp.stack_trace]).toEqual([{ name: "RangeError", ...rest }, stack]);
  expect(lineOf("ecs", parts).error).toEqual({ type: "RangeError", stack_trace: stack, ...rest });
  expect(lineOf("pino", parts).err).toEqual({ type: "RangeError", stack, ...rest });
});

test("an error's own type and stack_trace are kept", () => {
  expect(lineOf("ecs", { error: errorOf({ type: "card", stack_trace: 1 }) }).error).toEqual({
    name: "RangeError",
    type: "card",
    message: "boom",
    stack_trace: stack,
    _stack_trace: 1,
  });
});

test("for Elastic, an error that is only text is an object all the same", () => {
  expect(lineOf("ecs", { error: "timeout" }).error).toEqual({ message: "timeout" });
  expect(lineOf("pino", { error: "timeout" }).err).toBe("timeout");
});

test("trace ids take each reader's keys", () => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", undefined);
  expect(Object.entries(lineOf("gcp", { fields: TRACE })).slice(4)).toEqual([
    ["logging.googleapis.com/trace", TRACE.trace_id],
    ["logging.googleapis.com/spanId", TRACE.span_id],
    ["logging.googleapis.com/trace_sampled", true],
  ]);
  expect(lineOf("ecs", { fields: TRACE })).toMatchObject({ "trace.id": TRACE.trace_id, "span.id": TRACE.span_id });
  expect(lineOf("pino", { fields: TRACE })).toMatchObject(TRACE);
});

test("Google's trace has the project, where the environment names one", () => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "shop-prod");
  expect(lineOf("gcp", { fields: { ...TRACE, trace_flags: "00" } })).toMatchObject({
    "logging.googleapis.com/trace": `projects/shop-prod/traces/${TRACE.trace_id}`,
    "logging.googleapis.com/trace_sampled": false,
  });
});

test("a field moves aside only where its key is needed", () => {
  const fields = { severity: 1, level: 2, stack_trace: 3 };
  expect(lineOf("gcp", { fields })).toMatchObject({ severity: "WARNING", _severity: 1, level: 2, stack_trace: 3 });
  expect(lineOf("gcp", { fields, error: errorOf() })).toMatchObject({ stack_trace: stack, _stack_trace: 3 });
});

test.each(["gcp", "ecs", "pino"])("in %s, redact goes by the event's own keys", (format) => {
  const parts = { error: errorOf({ token: "hunter2", stack: "hunter2" }), fields: { trace_id: "hunter2" } };
  const text = textOf(format, parts, { redact: ["error.token", "error.stack", "trace_id"] });
  expect([text.includes("hunter2"), text.match(/\[Redacted]/g).length]).toEqual([false, 3]);
});

test("fieldKeys wins over a format's keys", () => {
  expect(lineOf("pino", { fields: { name: "Ann" } }, { fieldKeys: { logger: "module" } })).toEqual({
    level: 40,
    time: timestamp,
    module: "shop",
    msg: "m",
    name: "Ann",
  });
});

test("for Elastic, no field can contradict a built-in key in its nested spelling", () => {
  const line = lineOf("ecs", { fields: { log: { level: "fatal" }, ecs: "x" } });
  expect(Object.entries(line).slice(5)).toEqual([
    ["_log", { level: "fatal" }],
    ["_ecs", "x"],
  ]);
});

test.each(["gcp", "ecs", "pino"])("in %s, an Error under err is the event's error, unless it has another", (format) => {
  const err = errorOf({ code: "E" });
  expect(textOf(format, { fields: { a: 1, err } })).toBe(textOf(format, { fields: { a: 1 }, error: err }));
  const both = lineOf(format, { fields: { err }, error: errorOf({ message: "other" }) });
  const [error, field] = format === "pino" ? [both.err, both._err] : [both.error, both.err];
  expect([error.message, field]).toEqual(["other", { name: "RangeError", message: "boom", stack, code: "E" }]);
});

test("in plain JSON an Error under err keeps its key, and elsewhere so does an err that is no Error", () => {
  const plain = { name: "RangeError", message: "boom", stack };
  expect(Object.entries(lineOf("json", { fields: { err: errorOf() } })).slice(4)).toEqual([["err", plain]]);
  expect(Object.entries(lineOf("gcp", { fields: { err: plain } })).slice(4)).toEqual([["err", plain]]);
});

test.each([
  ["one large field", { body: "x".repeat(300_000), after: 1 }],
  ["text of several bytes a character", { body: "語\u0000".repeat(100_000), after: 1 }],
  ["a large stack", { err: errorOf({ stack: "x".repeat(300_000) }), after: 1 }],
  ["many rows", { rows: Array.from({ length: 20_000 }, (_, id) => ({ id, name: "ada" })), after: 1 }],
])("a line for Google with %s is cut to fit an entry", (_, fields) => {
  const text = textOf("gcp", { fields });
  expect(Buffer.byteLength(text)).toBeLessThan(250_000);
  expect([text.includes("[Cut: event larger than 245760 bytes]"), JSON.parse(text).after]).toEqual([true, 1]);
});

test("Google's limit gives way to maxSize, and does not hold for another output", () => {
  const fields = { body: "x".repeat(300_000) };
  expect(lineOf("gcp", { fields }, { maxSize: 1_000_000 }).body).toHaveLength(300_000);
  const lines = [];
  const output = { write: (line) => lines.push(line) };
  const provider = new NativeProvider({ outputs: ["gcp", "json"].map((format) => ({ output, format })) });
  provider.getRootLogger().info("m", fields);
  expect(lines.map((line) => JSON.parse(line).body === fields.body)).toEqual([false, true]);
});
