import { currentLogs } from "slf4t/testlog";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createServer } from "./server.js";

const server = createServer();
beforeAll(() => server.listen({ host: "127.0.0.1", port: 0 }));
afterAll(() => server.close());

const post = (tenant, sku) =>
  fetch(`${server.listeningOrigin}/reservations`, {
    method: "POST",
    headers: { "content-type": "application/json", "x-tenant": tenant },
    body: JSON.stringify({ sku }),
  });

test("each of two overlapping requests marks its own events", async () => {
  await Promise.all([post("acme", "tea"), post("globex", "pot")]);

  const logs = currentLogs();
  const ids = Object.entries({ acme: "tea", globex: "pot" }).map(([tenant, sku]) => {
    const reserved = logs.assertLogged({ logger: "fastify-shop/stock", fields: { tenant, sku } });
    return reserved.fields.get("reqId");
  });
  expect(new Set(ids).size).toBe(2);
  for (const reqId of ids) await logs.waitFor({ logger: "http", message: "request completed", fields: { reqId } });
});

test("a failed request is logged with its error and its tenant", async () => {
  expect((await post("acme", "unicorn")).status).toBe(500);
  currentLogs().assertLogged({ level: "error", error: /warehouse/, fields: { tenant: "acme" } });
});
