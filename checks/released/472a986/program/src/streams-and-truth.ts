import { RecordingProvider, type StreamOptions } from "slf4t/recording";
import { TestLogProvider, type TestRunner } from "slf4t/testlog";
import { logEverything } from "./calls.js";
import { logSecrets } from "./formats.js";
import { report } from "./report.js";

export function useStreams(): void {
  const logs = new RecordingProvider({ strict: true });
  const options: StreamOptions = { fieldKeys: { message: "text" }, maxLineLength: 1000 };
  logs.stream(options).write('{"level":"warn","text":"own keys","a":1}\n');
  logs.stream().write('{"level":50,"time":1700000000000,"name":"db","msg":"pino","err":{"message":"boom"}}\nplain\n');
  logs.assertNotLogged({ level: "fatal" });
  for (const { level, timestamp, logger, message, fields, error } of logs.getAll()) {
    report("stream", [level, timestamp, logger, message, fields.toObject(), String(error)]);
  }
}

export function useTruthFile(): void {
  const failures: string[] = [];
  const runner: TestRunner = { log() {}, fail: (message) => failures.push(message), name: "all", file: "all.test.js" };
  const testLog = new TestLogProvider(runner, {
    truthFile: "version-2.truth",
    ignoreFields: ["requestId"],
    strict: true,
    forbid: [{ text: "hunter2" }],
  });
  testLog.forbid({ level: "fatal" });
  const log = testLog.getLogger("shop");
  logEverything(log);
  logSecrets(log);
  log.infof("formatted %o", new RangeError("boom"));
  testLog.done({ failed: false, skipped: false });
  report("truth", failures);
}
