import { setTimeout } from "node:timers/promises";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { getLevel, getLogger, Level, lazy, lazyFormat, log, setLevel, withProvider } from "@slf4t/api";
import { createProviderFacade } from "@slf4t/api/spi";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { contractCases, parseJsonLine, redactionCases } from "@slf4t/contract";
import { NativeProvider } from "@slf4t/native";
import { OtelProvider } from "@slf4t/otel";
import { PinoProvider } from "@slf4t/pino";
import { RecordingProvider } from "@slf4t/recording";
import { TestLogProvider } from "@slf4t/testlog";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { fail } from "#testing/values";

function native(options) {
  const lines = [];
  return Object.assign(new NativeProvider({ ...options, output: { write: (line) => lines.push(line) } }), { lines });
}

const other = () => new PinoProvider(pino({}, { write() {} }));
const messages = (recorder) => recorder.getAll().map(({ message }) => message);

describe.each([
  ["a throttle", (provider) => throttle(provider)],
  ["a tee, behind a provider that hides nothing", (provider) => tee(native(), provider)],
])("the contract of %s", (_, compose) => {
  const subject = ({ redact }) => {
    const inner = native({ redact });
    return { provider: compose(inner), read: () => inner.lines.map((line) => parseJsonLine(line)) };
  };
  for (const each of [...contractCases, ...redactionCases]) test(each.name, () => each.check(subject));
});

test("each provider gets the events that its level allows, and follows a change of it", () => {
  const providers = [new RecordingProvider({ levels: { db: "debug" } }), new RecordingProvider({ level: "warn" })];
  withProvider(tee(...providers), () => {
    expect([log.isDebugEnabled(), getLogger("db").isDebugEnabled()]).toEqual([false, true]);
    getLogger("db").debug("debug");
    log.warn("warn");
    providers[1].level = "trace";
    log.trace("trace");
  });
  expect(providers.map(messages)).toEqual([
    ["debug", "warn"],
    ["warn", "trace"],
  ]);
});

test("native and OpenTelemetry both get a backlog, each under its own redaction", () => {
  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  const first = native();
  withProvider(tee(first, new OtelProvider({ loggerProvider, level: "warn", redact: ["email"] })), () =>
    withBacklog({}, () => {
      log.debug("held", { email: "ann@shop.test" });
      log.error("failed");
    }),
  );
  expect(first.lines.map((line) => JSON.parse(line).email)).toEqual(["ann@shop.test", undefined]);
  expect(exporter.getFinishedLogRecords()).toMatchObject([
    { severityText: "DEBUG", body: "held", attributes: { email: "[Redacted]" } },
    { severityText: "ERROR", body: "failed" },
  ]);
});

test("a lazy value runs once for each event, wherever it lies", () => {
  const providers = [native(), new RecordingProvider(), tee(other(), native())];
  let runs = 0;
  const count = () => lazy(() => ++runs);
  const bound = tee(...providers)
    .getLogger("a")
    .with("bound", count());
  for (const _ of [1, 2]) bound.info(count(), { deep: new Map([["k", [count()]]]), text: lazyFormat("%d", count()) });
  expect(runs).toBe(8);
  expect(providers[1].getAll().map(({ fields }) => fields.get("bound"))).toEqual(
    providers[0].lines.map((line) => JSON.parse(line).bound),
  );
});

test.each([
  ["at once", (call) => call()],
  ["from a backlog", (call) => withBacklog({}, () => call() ?? log.fatal("trigger"))],
])("each provider applies its own redaction, in every call form, to what is written %s", (when, run) => {
  const level = when === "at once" ? "debug" : "info";
  const [first, second] = [native({ level, redact: ["a"] }), native({ level, redact: ["b"] })];
  const secrets = { a: "AAA", b: "BBB" };
  withProvider(throttle(tee(first, second)), () =>
    run(() => {
      log.debug("m", secrets);
      log.debug("m", [secrets]);
      log.debugf("%o", secrets);
      log.withf("text", "%j", secrets).debug("m");
      log.debug("m", { text: lazy(() => lazyFormat("%O", secrets)) });
    }),
  );
  const found = ({ lines }) => lines.slice(0, 5).map((line) => line.match(/AAA|BBB/g).join());
  expect([found(first), found(second)]).toEqual([Array(5).fill("BBB"), Array(5).fill("AAA")]);
});

test("a provider that fails to write, to tell its level or to give a logger costs the others nothing", () => {
  const notices = consoleErrors();
  const brokenBy = (parts) => Object.assign(new RecordingProvider(), parts);
  const last = new RecordingProvider();
  const provider = tee(
    brokenBy({ write: () => fail() }),
    brokenBy({ getLogger: () => ({ isLevelEnabled: () => JSON.parse("level") }) }),
    brokenBy({ getLogger: () => JSON.parse("logger") }),
    last,
  );
  for (const text of ["a", "b"]) provider.getLogger("shop").info(text);
  expect([messages(last), notices.length]).toEqual([["a", "b"], 3]);
});

test("a test log in a tee still fails its test at once, after the others have the event", () => {
  const last = new RecordingProvider();
  const provider = tee(new TestLogProvider({ log() {}, fail() {} }, { failNowAtLevel: "error" }), last);
  expect(() => provider.getRootLogger().error("m")).toThrow("failNowAtLevel");
  expect(messages(last)).toEqual(["m"]);
});

test.each(["flush", "close"])("%s is handed on to each provider that has it, and waits for all", async (method) => {
  const notices = consoleErrors();
  const buffered = native({ buffered: true });
  const done = [];
  const having = (run) => Object.assign(new RecordingProvider(), { [method]: run });
  const slow = having(async () => done.push(await setTimeout(5, "slow")));
  const provider = throttle(
    tee(
      having(fail),
      having(async () => fail()),
      other(),
      slow,
      buffered,
    ),
  );
  provider.getRootLogger().info("m");
  expect(buffered.lines).toHaveLength(0);
  const waiting = provider[method]();
  expect(buffered.lines).toHaveLength(1);
  await waiting;
  expect([done, notices]).toEqual([["slow"], Array(2).fill(`slf4t: recording failed to ${method}: no`)]);
  expect(tee(buffered)[method]()).toBeUndefined();
});

test("a tee knows the levels of all its providers", () => {
  const custom = new RecordingProvider({ customLevels: { notice: 3500 } });
  const logger = tee(native(), custom).getRootLogger();
  logger.log(logger.newEvent("notice"));
  custom.assertLogged({ level: "notice" });
});

test.each([[[]], [[[native()]]], [[native(), undefined]]])("a tee of what is no provider is refused", (providers) => {
  expect(() => tee(...providers)).toThrow("Invalid provider");
});

test("a tee's level is the lowest of its providers', and setting it reaches all, also by one's custom name", () => {
  const custom = new RecordingProvider({ level: "error", customLevels: { notice: 3500 } });
  const plain = native({ level: "warn" });
  withProvider(
    throttle(
      tee(
        custom,
        createProviderFacade(() => tee(plain)),
      ),
    ),
    () => {
      expect(getLevel("db")).toBe(Level.Warn);
      setLevel("db", "notice");
      expect([custom.getLevel("db/pool"), plain.getLevel("db/pool"), plain.level]).toEqual([3500, 3500, Level.Warn]);
      setLevel("db", "off");
      expect(getLevel("db")).toBe(Infinity);
      setLevel("db", null);
      expect([custom.getLevel("db"), plain.getLevel("db")]).toEqual([Level.Error, Level.Warn]);
      expect(() => setLevel("db", "loud")).toThrow('Unknown level "loud"');
    },
  );
});

test("if one provider cannot set levels, the error names it and no other provider is changed", () => {
  const [first, second] = [native(), native()];
  const fixed = Object.assign(new RecordingProvider({ level: "debug" }), { name: "fixed", setLevel: undefined });
  withProvider(tee(first, throttle(tee(second, fixed))), () => {
    expect(() => setLevel("db", "error")).toThrow("fixed");
    expect([first.getLevel("db"), second.getLevel("db"), getLevel("db")]).toEqual([
      Level.Info,
      Level.Info,
      Level.Debug,
    ]);
  });
});

test("flush and close reach a provider behind a facade", () => {
  for (const method of ["flush", "close"]) {
    const buffered = native({ buffered: true });
    const provider = tee(createProviderFacade(() => buffered));
    provider.getRootLogger().info("m");
    provider[method]();
    expect(buffered.lines).toHaveLength(1);
  }
});
