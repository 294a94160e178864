import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { context, trace } from "@opentelemetry/api";
import { logs, SeverityNumber } from "@opentelemetry/api-logs";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import {
  BatchLogRecordProcessor,
  createLoggerConfigurator,
  InMemoryLogRecordExporter,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from "@opentelemetry/sdk-logs";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { LogEvent, lazy } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { OtelProvider, traceContext } from "@slf4t/otel";
import { expect, onTestFinished, test } from "vitest";

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const inSpan = (fn) =>
  new BasicTracerProvider().getTracer("test").startActiveSpan("span", (span) => fn(span.spanContext()));

function inMemory(options = {}) {
  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })], ...options });
  return { loggerProvider, read: () => exporter.getFinishedLogRecords() };
}

async function startReceiver() {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(await json(request));
    response.end("{}");
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return { requests, server, url: `http://127.0.0.1:${server.address().port}/v1/logs` };
}

function overHttp(url) {
  const exporter = new OTLPLogExporter({ url, timeoutMillis: 1000 });
  const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
  return { loggerProvider, log: new OtelProvider({ loggerProvider }).getLogger("shop/checkout") };
}

test("each level has the data model's severity, and a custom one its place between", () => {
  const { loggerProvider, read } = inMemory();
  const provider = new OtelProvider({ loggerProvider, level: "trace", customLevels: { notice: 3500 } });
  for (const level of Object.values(provider.levels))
    provider.getRootLogger().log(LogEvent.of({ level, timestamp: 1500 }));
  const { TRACE, DEBUG, INFO, INFO3, WARN, ERROR, FATAL } = SeverityNumber;
  expect(read().map((record) => [record.severityText, record.severityNumber])).toEqual(
    Object.entries({ TRACE, DEBUG, INFO, NOTICE: INFO3, WARN, ERROR, FATAL }),
  );
  expect(read()[0].hrTime).toEqual([1, 500_000_000]);
});

test("a receiver gets the body, the attributes, the exception and the trace context", async () => {
  const { requests, url } = await startReceiver();
  const { loggerProvider, log } = overHttp(url);
  const error = Object.assign(new TypeError("boom"), { code: "E" });
  const { traceId, spanId } = inSpan((span) => {
    log.error("failed", error, { orderId: 17, card: { tags: ["a", 1.5] } });
    return span;
  });
  await loggerProvider.shutdown();
  const [{ scope, logRecords }] = requests[0].resourceLogs[0].scopeLogs;
  expect(scope.name).toBe("shop/checkout");
  expect(logRecords).toMatchObject([{ severityNumber: 17, body: { stringValue: "failed" }, traceId, spanId }]);
  const tags = { arrayValue: { values: [{ stringValue: "a" }, { doubleValue: 1.5 }] } };
  expect(Object.fromEntries(logRecords[0].attributes.map(({ key, value }) => [key, value]))).toEqual({
    "exception.type": { stringValue: "TypeError" },
    "exception.message": { stringValue: "boom" },
    "exception.stacktrace": { stringValue: error.stack },
    error: { kvlistValue: { values: [{ key: "code", value: { stringValue: "E" } }] } },
    orderId: { intValue: 17 },
    card: { kvlistValue: { values: [{ key: "tags", value: tags }] } },
  });
});

test("the application goes on while the receiver is down, and its events arrive once it is back", async () => {
  const { requests, server, url } = await startReceiver();
  const { port } = server.address();
  await once(server.close(), "close");
  const { loggerProvider, log } = overHttp(url);
  log.info("while down");
  await loggerProvider.forceFlush().catch(() => {});
  await once(server.listen(port, "127.0.0.1"), "listening");
  log.info("back again");
  await loggerProvider.shutdown();
  expect(JSON.stringify(requests)).toContain("back again");
});

test("a nested key that the SDK cannot take is renamed, and costs nothing", () => {
  const { loggerProvider, read } = inMemory();
  const team = JSON.parse('{ "constructor": "Ferrari", "_constructor": 1, "cars": [{ "__proto__": 2 }] }');
  new OtelProvider({ loggerProvider }).getRootLogger().info("m", { team, constructor: 3 });
  expect(JSON.stringify(read()[0].attributes)).toBe(
    '{"team":{"__constructor":"Ferrari","_constructor":1,"cars":[{"___proto__":2}]},"constructor":3}',
  );
});

test("what the SDK would drop is not enabled, and runs no lazy value", () => {
  const loggerConfigurator = createLoggerConfigurator([
    { pattern: "off", config: { disabled: true } },
    { pattern: "quiet", config: { minimumSeverity: SeverityNumber.WARN } },
  ]);
  const { loggerProvider, read } = inMemory({ loggerConfigurator });
  const provider = new OtelProvider({ loggerProvider });
  const ran = [];
  for (const name of ["off", "quiet", "on"]) {
    for (const method of ["debug", "info", "warn"]) {
      provider.getLogger(name)[method](lazy(() => ran.push(`${name} ${method}`)));
    }
  }
  expect([ran, read().length]).toEqual([["quiet warn", "on info", "on warn"], 3]);
  expect(provider.getLogger("off").isFatalEnabled()).toBe(false);
});

test("the global logger provider may be set after ours", () => {
  const log = new OtelProvider().getLogger("early");
  log.info("before");
  const { loggerProvider, read } = inMemory();
  logs.setGlobalLoggerProvider(loggerProvider);
  onTestFinished(() => logs.disable());
  log.info("after");
  expect(read().map(({ body }) => body)).toEqual(["after"]);
});

test("traceContext adds the active span's ids to native lines, and nothing outside a span", () => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line)) };
  const log = new NativeProvider({ output, interceptors: [traceContext()] }).getRootLogger();
  const span = inSpan(() => {
    log.info("inside");
    return trace.getActiveSpan().spanContext();
  });
  log.info("outside");
  expect(lines[0]).toMatchObject({ trace_id: span.traceId, span_id: span.spanId, trace_flags: "01" });
  expect(Object.keys(lines[1])).toEqual(["level", "timestamp", "message"]);
});

test("flush has the SDK export its batch", async () => {
  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
  const provider = new OtelProvider({ loggerProvider });
  provider.getRootLogger().info("m");
  expect(exporter.getFinishedLogRecords()).toEqual([]);
  await provider.flush();
  expect(exporter.getFinishedLogRecords()).toMatchObject([{ body: "m" }]);
});

test("the exception's type is the error's class, also where that has no name of its own", () => {
  class SoldOut extends Error {}
  const { loggerProvider, read } = inMemory();
  new OtelProvider({ loggerProvider }).getRootLogger().error(new SoldOut("no tea"));
  expect(read()[0].attributes["exception.type"]).toBe("SoldOut");
});

test("an Error under err is the record's exception", () => {
  const { loggerProvider, read } = inMemory();
  const err = Object.assign(new (class SoldOut extends Error {})("boom"), { code: 7 });
  const log = new OtelProvider({ loggerProvider }).getRootLogger();
  log.error({ err, a: 1 }, "m");
  log.error("m", err, { a: 1 });
  const [underErr, asArgument] = read().map(({ attributes }) => attributes);
  expect(underErr).toMatchObject({ "exception.type": "SoldOut", "exception.stacktrace": err.stack });
  expect(underErr).toEqual(asArgument);
});
