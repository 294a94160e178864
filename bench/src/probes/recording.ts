import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fiveFields, messageAt } from "../workloads.js";
import { heapAfterCollection } from "./heap.js";

interface RecordingCost {
  recordAndSearchMs: number;
  reportMs: number;
  bytes: number;
}

/** Records `count` five-field events, finds the last, then fails to find one that is nearly there. */
export async function recording(count: number): Promise<RecordingCost> {
  const { getLogger } = await import("slf4t");
  const logs = (await import("slf4t/recording")).hookGlobally();
  const log = getLogger("shop/checkout");
  const before = heapAfterCollection();
  const start = performance.now();
  for (let index = 1; index < count; index++) log.info(messageAt(index), fiveFields(index));
  log.info("last", fiveFields(0));
  logs.assertLogged({ level: "info", fields: fiveFields(0), message: "last" });
  const recorded = performance.now();
  let report = "";
  try {
    logs.assertLogged({ level: "info", message: "last", fields: { ...fiveFields(0), status: 500 } });
  } catch (failure) {
    report = (failure as Error).message;
  }
  const reportMs = performance.now() - recorded;
  if (!report.includes(`Nearest, #${count} of`)) throw new Error(`The report misses the nearest event:\n${report}`);
  const bytes = heapAfterCollection() - before;
  logs.unhook();
  return { recordAndSearchMs: recorded - start, reportMs, bytes };
}

/** Milliseconds to compare 100,000 events with a truth file. */
export async function truthFile(relation: "agree" | "all differ" | "reversed"): Promise<number> {
  const { TestLogProvider } = await import("slf4t/testlog");
  const folder = mkdtempSync(join(tmpdir(), "slf4t-bench-"));
  const file = join(folder, "bench.truth");
  const indexes = Array.from({ length: 100_000 }, (_, index) => index);
  const fieldsOf = (index: number, id: number): object => ({ ...fiveFields(index), id });
  const lines = indexes.map(
    (index) =>
      `info ${JSON.stringify({ message: messageAt(index), ...fieldsOf(index, relation === "all differ" ? -1 : index) })}`,
  );
  writeFileSync(file, (relation === "reversed" ? lines.reverse() : lines).join("\n"));
  let hasFailed = false;
  const fail = (): void => {
    hasFailed = true;
  };
  const logs = new TestLogProvider({ log() {}, fail }, { truthFile: file });
  for (const index of indexes) logs.getRootLogger().info(messageAt(index), fieldsOf(index, index));
  const start = performance.now();
  logs.done();
  const milliseconds = performance.now() - start;
  rmSync(folder, { recursive: true });
  if (hasFailed === (relation === "agree")) throw new Error(`The wrong verdict where the lines ${relation}.`);
  return milliseconds;
}
