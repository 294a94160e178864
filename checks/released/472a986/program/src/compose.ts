import { addContext, log, withContext, withProvider } from "slf4t";
import {
  type BacklogOptions,
  type ComposedProvider,
  type ThrottleOptions,
  tee,
  throttle,
  withBacklog,
} from "slf4t/compose";
import { NativeProvider } from "slf4t/native";
import { stdout } from "./report.js";

export async function useCompose(): Promise<void> {
  withContext({ requestId: "r-1" }, () => {
    addContext({ user: 7 });
    log.info("added");
  });

  const backlog: BacklogOptions = { level: "debug", trigger: "warn", maxEvents: 2, maxSize: 10_000 };
  withBacklog(backlog, () => log.debug("never written"));
  withBacklog(backlog, () => {
    for (const step of [1, 2, 3]) log.debug("held", { step });
    log.warn("trigger");
  });

  const limit: ThrottleOptions = { first: 1, perMs: 60_000 };
  const all = new NativeProvider({ output: stdout, format: "json", redact: ["token"] });
  const warnings = new NativeProvider({ output: stdout, format: "ecs", level: "warn" });
  const composed: ComposedProvider = tee(throttle(all, limit), warnings);
  withProvider(composed, () => {
    for (const attempt of [1, 2, 3]) log.info("again", { attempt, token: "t" });
    log.warn("to both");
  });
  await composed.flush();
  await composed.close();
}
