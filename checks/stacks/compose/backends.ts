import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { parseJsonLine } from "@slf4t/contract";
import { NativeProvider } from "@slf4t/native";
import { OtelProvider } from "@slf4t/otel";
import { PinoProvider } from "@slf4t/pino";
import pino from "pino";

function ofLines(create) {
  const lines = [];
  const provider = create({ write: (line) => lines.push(line) });
  return { provider, read: () => lines.map((line) => parseJsonLine(line, provider.fieldKeys)) };
}

function toEvent({ severityText, instrumentationScope, body, attributes }) {
  const { "exception.type": name, "exception.message": message, "exception.stacktrace": stack, ...fields } = attributes;
  if (name !== undefined) fields.error = { name, message, stack, ...fields.error };
  return { level: severityText, logger: instrumentationScope.name, message: body, fields };
}

/** Each gives a real provider, and a way to read back what it has written. */
export const BACKENDS = {
  native: (options) => ofLines((output) => new NativeProvider({ ...options, output })),
  pino({ level = "info", ...options }) {
    const settings = { level, base: null, formatters: { level: (label) => ({ level: label }) } };
    return ofLines((output) => new PinoProvider(pino(settings, output), options));
  },
  OpenTelemetry(options) {
    const exporter = new InMemoryLogRecordExporter();
    const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
    return {
      provider: new OtelProvider({ ...options, loggerProvider }),
      read: () => exporter.getFinishedLogRecords().map(toEvent),
    };
  },
};
