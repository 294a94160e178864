import { once } from "node:events";
import { flush, getLoggerForCurrentModule } from "slf4t";
import { createApp } from "./app.js";
import { waitForJobs } from "./jobs.js";
import { setUpLogging } from "./logging.js";

setUpLogging();
const log = getLoggerForCurrentModule();

const { ADMIN_TOKEN, HOST = "127.0.0.1", PORT = "3000" } = process.env;
const server = createApp({ adminToken: ADMIN_TOKEN }).listen(Number(PORT), HOST, (error) => {
  if (error) throw error;
  log.info("listening", { address: server.address() });
});

process.on("SIGINT", shutDown).on("SIGTERM", shutDown);

/** Finishes the open requests, then the jobs that they queued, and then the log. */
async function shutDown(signal: string): Promise<void> {
  // Without these listeners, a second signal ends the process at once.
  process.off("SIGINT", shutDown).off("SIGTERM", shutDown);
  log.info("shutting down", { signal });
  await once(server.close(), "close");
  await waitForJobs();
  log.info("stopped");
  await flush();
  process.exit(0);
}
