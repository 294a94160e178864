import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { OtelProvider } from "@slf4t/otel";
import { expect, test } from "vitest";

test("a secret that an error's message quotes is masked in the body and in the exception's attributes", () => {
  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  const error = Object.assign(new Error("bad hunter2"), { params: ["hunter2"] });
  new OtelProvider({ loggerProvider, redact: ["params"] }).getRootLogger().error(error);
  const [{ body, attributes }] = exporter.getFinishedLogRecords();
  expect([body, attributes["exception.message"]]).toEqual(["bad [Redacted]", "bad [Redacted]"]);
  expect(attributes["exception.stacktrace"]).toMatch(/^Error: bad \[Redacted\]\n +at /);
});
