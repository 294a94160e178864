import { getLoggerForCurrentModule } from "slf4t";

const log = getLoggerForCurrentModule(import.meta);

export function queueReceipt(receipt: string): void {
  log.info("mail queued", { receipt });
}
