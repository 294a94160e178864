import {
  getAllProviders,
  getLogger,
  getLoggerForCurrentModule,
  getProvider,
  getRootLogger,
  isFallbackLogger,
  isFallbackProvider,
  type LevelLike,
  levelName,
  log,
  type Provider,
  parseLevel,
  registerProvider,
  setProvider,
  unregisterProvider,
  withProvider,
} from "slf4t";
import { type ConsoleOptions, createLogWriter, hookConsole, type LogWriterOptions } from "slf4t/bridge";
import { NativeProvider } from "slf4t/native";
import { logEverything } from "./calls.js";
import { report, stdout } from "./report.js";

export function useLoggers(): void {
  logEverything(getLoggerForCurrentModule());
  const level: LevelLike = parseLevel(" WARNING ");
  report("levels", [level, levelName(level), log.isDebugEnabled(), getLogger("shop/loggers").isLevelEnabled("debug")]);
  report("names", [getLoggerForCurrentModule(import.meta).name, getLogger(Map).name, getRootLogger().name]);

  const registered = unregisterProvider("native") as Provider;
  report("fallback", [isFallbackProvider(getProvider()), isFallbackLogger(log), getAllProviders().length]);
  registerProvider(registered);
  const other = new NativeProvider({ output: stdout, fieldKeys: { message: "msg" } });
  withProvider(other, () => log.info("scoped"));
  report("previous", [setProvider(other), setProvider(undefined) === other]);

  const consoleOptions: ConsoleOptions = { logger: getLogger("terminal"), levels: { log: "warn" } };
  const undo = hookConsole(consoleOptions);
  console.log("%s of %d", "one", 2, { a: 1 }, [3]);
  undo();
  const writerOptions: LogWriterOptions = { level: "warn", maxLineLength: 8, interceptor: (event) => event };
  createLogWriter(getLogger("child"), writerOptions).write("first\r\na longer line\n");
}
