import { setTimeout } from "node:timers/promises";
import { getLoggerForCurrentModule } from "slf4t";

const log = getLoggerForCurrentModule();

/** Pretends to send a mail, which takes a while and may bounce. */
export async function sendConfirmation(email: string, sku: string): Promise<void> {
  log.debug("sending confirmation", { email, sku });
  await setTimeout(100);
  if (email.endsWith(".invalid")) throw new Error("mail bounced");
  log.info("confirmation sent", { email, sku });
}
