import { type Logger, withContext } from "slf4t";
import { ConsoleProvider, type ConsoleProviderOptions } from "slf4t/console";
import { NativeProvider } from "slf4t/native";
import { logEverything } from "./calls.js";
import { report, stdout } from "./report.js";

export function logSecrets(log: Logger): void {
  log.info("redacted", { token: "t", user: { password: "p", name: "Ann" }, list: [{ note: "key sk_1" }] });
  log.infof("%o and %j", { token: "t" }, { user: { password: "p" } });
  log.warn("in an error", Object.assign(new Error("denied"), { token: "t", headers: { authorization: "Bearer t" } }));
}

export function useFormats(): void {
  const redact = ["token", "user.password", /sk_\w+/];
  for (const format of ["json", "gcp", "ecs", "pino", "text"] as const) {
    report("format", format);
    const write = (line: string) => (format === "text" ? report("text", line) : stdout.write(line));
    const provider = new NativeProvider({
      format,
      output: { write },
      level: "trace",
      redact,
      color: false,
      text: { time: "iso" },
    });
    const log = provider.getLogger("shop");
    logEverything(log);
    logSecrets(log);
    withContext({ trace_id: "0af7651916cd43dd8448eb211c80319c", span_id: "b7ad6b7169203331" }, () =>
      log.error("traced"),
    );
    provider.getRootLogger().fatal("root");
  }

  const options: ConsoleProviderOptions = { level: "warn", redact };
  const { warn } = console;
  console.warn = (...args) => report("console", args);
  new ConsoleProvider(options).getLogger("shop").warn("console", { token: "t", a: 1 });
  console.warn = warn;
}
