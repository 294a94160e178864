import { setTimeout } from "node:timers/promises";
import { getLoggerForCurrentModule } from "slf4t";

// This module knows nothing of requests, and its events still say which one they belong to.
const log = getLoggerForCurrentModule();

export async function reserve(sku: string): Promise<void> {
  await setTimeout(5);
  if (sku === "unicorn") throw new Error("the warehouse does not answer");
  log.info("reserved", { sku });
}
