import { RecordingLogger } from "@slf4t/recording";

/** The copy that a recorder keeps of a logged value. */
export function recordedCopy(value: unknown): unknown {
  const log = new RecordingLogger();
  log.info("m", { list: [value] });
  return (log.get(0).fields.get("list") as unknown[])[0];
}
