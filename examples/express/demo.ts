import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { setProvider } from "slf4t";
import { createApp } from "./src/app.js";
import { createProvider } from "./src/logging.js";

Error.stackTraceLimit = 1;
setProvider(createProvider({ format: "text" }));
const server = createApp().listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;

const CASES = {
  tea: "An Express server at Info. A request that succeeds",
  unicorn: "One that fails brings its backlog",
};
for (const [sku, title] of Object.entries(CASES)) {
  console.log(`\n${title}:\n`);
  const headers = { "x-tenant": "acme", "x-request-id": `r-${sku}` };
  await (await fetch(`http://127.0.0.1:${port}/reservations/${sku}`, { method: "POST", headers })).text();
}
server.close();
