import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import pino from "pino";
import { getLogger } from "slf4t";
import {
  exitOnFatal,
  type Formatter,
  type Interceptor,
  type NativeOptions,
  NativeProvider,
  type OutputOptions,
  type TextOptions,
} from "slf4t/native";
import { type OtelOptions, OtelProvider, traceContext } from "slf4t/otel";
import { asPinoLogger, type PinoFacade, type PinoInstance, PinoProvider, pinoDestination } from "slf4t/pino";
import { report, stdout } from "./report.js";

export function useBackends(): void {
  const text: TextOptions = { time: "iso", messageWidth: 20, keyOrder: "sorted", levelNames: { warn: "WARNING" } };
  const format: Formatter = (event) => event.message;
  const reported = (what: string) => ({ write: (line: string) => report(what, line) });
  const outputs: OutputOptions[] = [
    { output: stdout, format: "json", buffered: true },
    { output: reported("text"), format: "text", color: false, text },
    { output: reported("own format"), format, level: "warn" },
  ];
  const addRegion: Interceptor = (event) => event.with("region", "eu");
  const options: NativeOptions = {
    outputs,
    level: "info",
    levels: { quiet: "off" },
    customLevels: { notice: 3500 },
    redact: ["token", "user.password"],
    maxDepth: 2,
    maxSize: 4096,
    location: false,
    interceptors: [addRegion, traceContext(), exitOnFatal(3)],
  };
  const native = new NativeProvider(options);
  const log = native.getLogger("shop");
  log.warn("native", new Error("boom"), { user: { password: "p", token: "t", a: { b: {} } } });
  log.log(log.newEvent("notice", { message: "custom" }));
  native.setLevel("shop", "error");
  report("level", [native.level, native.getLevel("shop/cart")]);
  native.flush();
  native.reopen();
  native.close();

  const instance: PinoInstance = pino({ base: null, redact: ["card"] }, stdout);
  new PinoProvider(instance, { redact: ["token"] })
    .getLogger("shop")
    .warn("pino", new Error("boom"), { card: 1, token: 2 });
  pino({ name: "legacy" }, pinoDestination()).child({ a: 1 }).warn({ b: 2 }, "from %s", "pino");
  const facade: PinoFacade = asPinoLogger(getLogger("http")).child({ reqId: 1 }, { msgPrefix: "> " });
  facade.warn({ a: 1 }, "%d items", 2);
  report("facade", [facade.level, facade.bindings(), facade.isLevelEnabled("debug"), facade.levels.values.warn]);

  const exporter = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  const otelOptions: OtelOptions = { loggerProvider, level: "warn", redact: ["token"] };
  new OtelProvider(otelOptions).getLogger("shop").warn("otel", new Error("boom"), { token: "t" });
  for (const { severityNumber, body, attributes } of exporter.getFinishedLogRecords()) {
    report("otel", { severityNumber, body, attributes });
  }
}
