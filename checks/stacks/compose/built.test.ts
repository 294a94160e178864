import { expect, test } from "vitest";
import { Project } from "../../project.js";

const FLOOD = 'for (let at = 0; at < 3; at++) provider.getRootLogger().info("m");';

test.each(["require", "await import"])("with %s, a recorder's report quotes the message", async (load) => {
  const file = load === "require" ? "main.cjs" : "main.js";
  const project = new Project().addBuilt().write({
    [file]: `
      const { throttle } = ${load}("slf4t/compose");
      const logs = new (${load}("slf4t/recording")).RecordingProvider();
      const provider = throttle(logs, { first: 1 });
      ${FLOOD}
      provider.flush();
      console.log(JSON.stringify(logs.get(1).fields.toObject()));`,
  });
  expect(await project.node([file])).toEqual({ code: 0, stdout: '{"dropped":2,"throttled":"m"}\n', stderr: "" });
});

test("at a normal end, a throttle's count gets through OpenTelemetry's batches and a slow exporter", async () => {
  const project = new Project()
    .addBuilt()
    .link("@opentelemetry/api", "@opentelemetry/api-logs", "@opentelemetry/sdk-logs")
    .write({
      "main.js": `
        import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
        import { throttle } from "slf4t/compose";
        import { OtelProvider } from "slf4t/otel";
        const send = (records, done) => {
          for (const { body, attributes } of records) console.log(attributes.dropped ?? body);
          done({ code: 0 });
        };
        const exporter = { export: (...args) => setTimeout(send, 10, ...args), forceFlush: async () => {} };
        const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
        const provider = throttle(new OtelProvider({ loggerProvider }), { first: 1, perMs: 60_000 });
        ${FLOOD}`,
    });
  expect(await project.node(["main.js"])).toEqual({ code: 0, stdout: "m\n2\n", stderr: "" });
});

test("a program that ends by itself exports OpenTelemetry's last batch", async () => {
  const project = new Project()
    .addBuilt()
    .link("@opentelemetry/api", "@opentelemetry/api-logs", "@opentelemetry/sdk-logs")
    .write({
      "main.js": `
        import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
        import { OtelProvider } from "slf4t/otel";
        const send = (records, done) => done({ code: 0 }, console.log(records.length));
        const exporter = { export: (...args) => setTimeout(send, 10, ...args), forceFlush: async () => {} };
        const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
        const provider = new OtelProvider({ loggerProvider });
        ${FLOOD}`,
    });
  expect(await project.node(["main.js"])).toEqual({ code: 0, stdout: "3\n", stderr: "" });
});
