import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { flush, getLevel, getLogger, getProvider, Level, levelName, setLevel, withProvider } from "@slf4t/api";
import { BaseProvider, resolveEvent, toJsonLine } from "@slf4t/api/spi";
import { contractCases, parseJsonLine, redactionCases } from "@slf4t/contract";
import { NativeProvider } from "@slf4t/native";
import { OtelProvider } from "@slf4t/otel";
import { PinoProvider } from "@slf4t/pino";
import { RecordingProvider } from "@slf4t/recording";
import { TestLogProvider } from "@slf4t/testlog";
import fc from "fast-check";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { anyFields, anyText, anyValue } from "#testing/values";

function ofLines(create, lines = []) {
  const provider = create({ write: (line) => lines.push(line) });
  return { provider, read: () => lines.map((line) => parseJsonLine(line, provider.fieldKeys)) };
}

/** A recorder keeps values, so they are read as a backend would write them. */
function ofRecord(provider) {
  return { provider, read: () => provider.getAll().map((event) => parseJsonLine(toJsonLine(resolveEvent(event)))) };
}

function ofRecords({ redact }) {
  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  const toEvent = ({ severityText, instrumentationScope, body, attributes }) => {
    const {
      "exception.type": name,
      "exception.message": message,
      "exception.stacktrace": stack,
      ...fields
    } = attributes;
    if (name !== undefined) fields.error = { name, message, stack, ...fields.error };
    return { level: severityText, logger: instrumentationScope.name, message: body, fields };
  };
  return {
    provider: new OtelProvider({ loggerProvider, redact }),
    read: () => exporter.getFinishedLogRecords().map(toEvent),
  };
}

const labelled = { formatters: { level: (level) => ({ level }) }, base: null };

const REDACTING = {
  native: ({ redact }) => ofLines((output) => new NativeProvider({ output, redact })),
  pino: ({ redact }) => ofLines((output) => new PinoProvider(pino(labelled, output), { redact })),
  otel: ofRecords,
};
const SUBJECTS = {
  ...REDACTING,
  recording: () => ofRecord(new RecordingProvider()),
  testlog: () => ofRecord(new TestLogProvider({ log() {}, fail() {} }, { level: "info", failNowAtLevel: "never" })),
  fallback: () => ofLines(getProvider, consoleErrors()),
};

describe.each(Object.keys(SUBJECTS))("%s", (name) => {
  for (const each of [...contractCases, ...(name in REDACTING ? redactionCases : [])]) {
    test(each.name, () => each.check(SUBJECTS[name]));
  }

  test("no arguments make a call throw, lose its event or cost another field", () => {
    const argument = fc.oneof(fc.record({ value: anyText }), anyFields, anyValue);
    fc.assert(
      fc.property(anyFields, fc.array(argument, { maxLength: 3 }), ({ value: bound }, boxes) => {
        const args = boxes.map(({ value }) => value);
        const { provider, read } = SUBJECTS[name]({ redact: [] });
        const log = provider.getLogger("hostile").withAll(bound).with("canary", 1);
        for (const method of [log.info, log.info, log.info, log.infof]) method(...args);
        expect(read().map(({ level, logger, fields }) => `${level.toLowerCase()} ${logger} ${fields.canary}`)).toEqual(
          Array(4).fill("info hostile 1"),
        );
      }),
    );
  });
});

test.each(["native", "otel"])("the API's getLevel, setLevel and flush work on %s", async (name) => {
  const { provider, read } = SUBJECTS[name]({ redact: [] });
  await withProvider(provider, async () => {
    const log = getLogger("shop/db");
    setLevel("shop", "debug");
    expect(getLevel(log)).toBe(Level.Debug);
    log.debug("written");
    setLevel("shop", null);
    log.debug("filtered out");
    await flush();
  });
  expect(read().map(({ message }) => message)).toEqual(["written"]);
});

describe("a provider that only calls JSON.stringify", () => {
  const subject = () =>
    ofLines((output) => {
      class Naive extends BaseProvider {
        write({ level, logger, message, fields }) {
          output.write(JSON.stringify({ level: levelName(level), logger, message, ...fields.toObject() }));
        }
      }
      return new Naive("naive");
    });

  test("fails most cases about values", async () => {
    consoleErrors();
    const results = await Promise.allSettled(contractCases.map((each) => each.check(subject)));
    expect(results.filter(({ status }) => status === "rejected").length).toBeGreaterThan(15);
  });

  test("is told the case, the input, what was wanted and what came", async () => {
    const failure = await contractCases
      .find(({ name }) => name.startsWith("a Map"))
      .check(subject)
      .catch((error) => error);
    expect(failure.message).toMatch(
      /^The provider fails the case "a Map.*"\.\nInput: .*new Map.*\nWanted: .*map: { a: 1 }.*\nCame: .*map: {}.*\nDifferences:\n {2}\[0\]\.fields\.map\.a {2}missing\n/,
    );
  });
});

test("a line with a key twice is rejected", () => {
  expect(() => parseJsonLine('{"a":{"b":1},"b":"a","a":2}')).toThrow('The key "a" appears twice');
});
