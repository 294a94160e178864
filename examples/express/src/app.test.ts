import { once } from "node:events";
import { currentLogs } from "slf4t/testlog";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createApp } from "./app.js";
import { waitForJobs } from "./jobs.js";

let origin;
beforeAll(async () => {
  const server = createApp({ adminToken: "t-41c7" }).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  return () => void server.close();
});

function send(method, path, { body, headers } = {}) {
  return fetch(origin + path, { method, body, headers: { "content-type": "application/json", ...headers } });
}

function reserve(sku, order = {}) {
  const headers = { "x-tenant": "acme", "x-request-id": `r-${sku}` };
  return send("POST", `/reservations/${sku}`, { body: JSON.stringify(order), headers });
}

describe("requests", () => {
  test("only the one that fails brings its Debug events", async () => {
    const [good, bad] = await Promise.all([reserve("tea"), reserve("unicorn")]);

    expect([good.status, bad.status, await bad.json()]).toEqual([200, 500, { requestId: "r-unicorn" }]);
    const context = { service: "shop", requestId: "r-unicorn", tenant: "acme" };
    currentLogs().assertSequence([
      { level: "debug", fields: { ...context, "query.warehouse": "north" } },
      { level: "debug", fields: { ...context, "query.warehouse": "south" } },
      { level: "error", message: "request", error: /no warehouse/, fields: { ...context, status: 500 } },
    ]);
    currentLogs().assertLogged({ fields: { requestId: "r-tea" } }, { times: 1 });
  });

  test("production redacts the API key", async () => {
    await reserve("unicorn");

    const logs = currentLogs();
    logs.assertLogged({ level: "error", message: "request" });
    logs.assertLogged({ level: "debug", fields: { "query.apiKey": "[Redacted]" } }, { times: 2 });
    logs.assertNotLogged({ text: "k-93f2" });
  });

  test.each([
    ["JSON", "/reservations/tea", '{ "email": ann@shop.test }'],
    ["URL encoding", "/reservations/%E0", "{}"],
  ])("malformed %s is a 400, which is logged at Info", async (_, path, body) => {
    const response = await send("POST", path, { body });

    expect(response.status).toBe(400);
    currentLogs().assertLogged({ level: "info", message: "request", fields: { status: 400 } });
    currentLogs().assertNotLogged({ level: "error" });
  });
});

describe("background jobs", () => {
  test("each has the id of the request that queued it, and nothing else of any request", async () => {
    const skus = ["tea", "pot", "cup"];
    await Promise.all(skus.map((sku) => reserve(sku, { email: "ann@shop.test" })));
    await waitForJobs();

    for (const sku of skus) {
      const { fields } = currentLogs().assertLogged({ message: "confirmation sent", fields: { sku } });
      const job = { job: "confirmation", requestId: `r-${sku}` };
      expect(fields.toObject()).toEqual({ service: "shop", ...job, email: "[Redacted]", sku });
    }
  });

  test("one that fails brings its own Debug events, and the next one still runs", async () => {
    await reserve("tea", { email: "ann@shop.invalid" });
    await reserve("pot", { email: "ann@shop.test" });
    await waitForJobs();

    currentLogs().assertSequence([
      { level: "debug", message: "sending confirmation", fields: { requestId: "r-tea" } },
      { level: "error", message: "job failed", error: "mail bounced", fields: { requestId: "r-tea" } },
      { level: "info", message: "confirmation sent", fields: { requestId: "r-pot" } },
    ]);
    currentLogs().assertLogged({ level: "debug" }, { times: 1 });
  });
});

describe("log levels", () => {
  const headers = { authorization: "Bearer t-41c7" };
  const getLevels = async () => (await send("GET", "/admin/levels", { headers })).json();
  const putLevel = (change, options = { headers }) =>
    send("PUT", "/admin/levels", { body: JSON.stringify(change), ...options });

  test("an admin can turn one module's Debug events on, and off again", async () => {
    const logger = "express-shop/stock";
    expect(await getLevels()).toMatchObject({ ROOT: "INFO", http: "INFO", [logger]: "INFO" });

    await putLevel({ logger, level: "debug" });
    expect(await getLevels()).toMatchObject({ http: "INFO", [logger]: "DEBUG" });
    await reserve("tea");
    await putLevel({ logger, level: null });
    await reserve("pot");

    const logs = currentLogs();
    logs.assertLogged({ level: "warn", message: "log level changed", fields: { of: logger, to: "debug" } });
    logs.assertLogged({ level: "debug", fields: { requestId: "r-tea" } });
    logs.assertNotLogged({ level: "debug", fields: { requestId: "r-pot" } });
  });

  test.each([{}, { authorization: "Bearer wrong" }])("a caller with the headers %j gets a 401", async (wrong) => {
    expect((await send("GET", "/admin/levels", { headers: wrong })).status).toBe(401);
    expect((await putLevel({ logger: "http", level: "off" }, { headers: wrong })).status).toBe(401);
    expect(await getLevels()).toMatchObject({ http: "INFO" });
  });

  test.each([{ logger: "http", level: "loud" }, { logger: "http" }, { level: "debug" }])(
    "%j is a 400",
    async (change) => {
      expect((await putLevel(change)).status).toBe(400);
      expect(await getLevels()).toMatchObject({ ROOT: "INFO", http: "INFO" });
    },
  );

  test("the route does not exist if no token is set", async () => {
    const server = createApp({ adminToken: "" }).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");

    expect((await fetch(`http://127.0.0.1:${server.address().port}/admin/levels`)).status).toBe(404);
  });
});
