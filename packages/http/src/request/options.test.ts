import { setTimeout } from "node:timers/promises";
import { Level, levelName, log } from "@slf4t/api";
import { logFetch, logRequests } from "@slf4t/http";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { beforeEach, describe, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { listen, open } from "#testing/http-server";
import { fail } from "#testing/values";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const UUID = expect.stringMatching(/^[\da-f-]{36}$/);
const lines = () => logs.getAll().map(({ level, message }) => `${levelName(level)} ${message}`);
const last = () => logs.filter({ message: "request" }).at(-1);

// Each serves `handler`, which returns a status or throws, and gives a function that sends a request to it.
const SERVERS = {
  async logRequests(options, handler) {
    const requests = logRequests(options);
    let closed;
    const port = await listen((request, response) => {
      closed = new Promise((resolve) => response.on("close", resolve));
      requests(request, response, async () => response.writeHead(handler()).end()).catch(() =>
        response.writeHead(500).end(),
      );
    });
    return async (headers) => {
      const response = await new Promise((resolve) => open(port, "/cart", { headers }).on("response", resolve).end());
      await closed;
      return { status: response.resume().statusCode, headers: response.headers };
    };
  },
  async logFetch(options, handler) {
    const handle = logFetch(async () => new Response(null, { status: handler() }), options);
    return (headers) =>
      handle(new Request("http://shop.test/cart", { headers })).then(
        ({ status, headers }) => ({ status, headers: Object.fromEntries(headers) }),
        () => ({ status: 500 }),
      );
  },
};

describe.each(Object.entries(SERVERS))("%s", (name, start) => {
  test("idHeader, in any case, replaces x-request-id in both directions", async () => {
    const send = await start({ idHeader: "X-Correlation-ID" }, () => 200);
    const { headers } = await send({ "x-correlation-id": "c-1", "x-request-id": "r-1" });
    expect([headers["x-correlation-id"], headers["x-request-id"]]).toEqual(["c-1", undefined]);
    expect(last().fields.get("requestId")).toBe("c-1");
  });

  test("newId is called only for a request with no valid id", async () => {
    let count = 0;
    const send = await start({ newId: () => `web#${++count}` }, () => 200);
    const sent = [await send(), await send({ "x-request-id": "r-1" }), await send({ "x-request-id": "a b" })];
    const ids = ["web#1", "r-1", "web#2"];
    expect(sent.map(({ headers }) => headers["x-request-id"])).toEqual(ids);
    expect(logs.getAll().map(({ fields }) => fields.get("requestId"))).toEqual(ids);
  });

  test("keys renames the fields of every event", async () => {
    const keys = { requestId: "reqId", method: "verb", path: "url", status: "http.status", durationMs: "took" };
    await (await start({ keys }, () => log.info("inside") ?? 201))({ "x-request-id": "r-1" });
    expect(logs.getAll().map(({ fields }) => fields.toObject())).toEqual([
      { reqId: "r-1" },
      { reqId: "r-1", verb: "GET", url: "/cart", "http.status": 201, took: expect.any(Number) },
    ]);
  });

  test("keys applies to the error of an ignored request, and names that it leaves out stay", async () => {
    await (await start({ keys: { path: "url" }, ignore: () => true }, fail))();
    expect(logs.assertLogged({ message: "request failed" }).fields.toObject()).toEqual({
      requestId: UUID,
      method: "GET",
      url: "/cart",
      error: new Error("no"),
    });
  });

  test("level chooses by name or number, and nothing means the usual level", async () => {
    const statuses = [404, 304, 503, 200];
    const level = ({ status }) => ({ 404: "warn", 304: Level.Fatal, 200: null })[status];
    const send = await start({ level }, () => statuses.shift());
    for (const _ of [...statuses]) await send({ "x-request-id": "r-1" });
    expect(lines()).toEqual(["WARN request", "FATAL request", "ERROR request", "INFO request"]);
    logs.assertLogged({ logger: "http", fields: { requestId: "r-1", path: "/cart" } }, { times: 4 });
  });

  test("level takes a custom level of the logger's provider", async () => {
    const provider = new RecordingProvider({ customLevels: { notice: 3500 } });
    await (await start({ logger: provider.getLogger("http"), level: () => "notice" }, () => 200))();
    provider.assertLogged({ level: "notice", message: "request" });
  });

  test.each([
    ["info", ["INFO request"]],
    ["fatal", ["DEBUG held", "FATAL request"]],
    [undefined, ["DEBUG held", "ERROR request"]],
  ])("an error that level logs at %s stays on the event, and gives %j", async (chosen, wanted) => {
    const outcomes = [];
    const level = (outcome) => outcomes.push(outcome) && chosen;
    await (await start({ level, backlog: "debug" }, () => log.debug("held") ?? fail()))();
    expect([lines(), last().error.message]).toEqual([wanted, "no"]);
    expect(outcomes).toEqual([{ status: 500, error: new Error("no"), aborted: false }]);
  });

  test.each([
    ["newId", fail, "no"],
    ["newId", async () => fail(), "It returned a promise. Use a synchronous function."],
    ["newId", () => 7, "Invalid id: 7. Use a string of 1 to 128 visible ASCII characters."],
    ["newId", () => "a\nb", "Invalid id"],
    ["newId", () => "", "Invalid id"],
    ["newId", () => {}, "Invalid id: undefined"],
    ["level", fail, "no"],
    ["level", async () => "warn", "It returned a promise"],
    ["level", () => "loud", 'Unknown level "loud"'],
    ["level", () => Number.NaN, "Unknown level"],
    ["level", () => ({}), "Unknown level"],
    ["fields", () => "acme", 'Invalid result: "acme". Use an object with the fields, or undefined.'],
  ])("a bad %s callback (%#) costs neither the request nor its line, and warns once", async (option, bad, reason) => {
    const warnings = consoleErrors();
    const send = await start({ [option]: bad }, () => 200);
    for (const _ of [1, 2]) expect(await send()).toMatchObject({ status: 200, headers: { "x-request-id": UUID } });
    expect(lines()).toEqual(["INFO request", "INFO request"]);
    expect(Object.keys(last().fields.toObject()).sort()).toEqual([
      "durationMs",
      "method",
      "path",
      "requestId",
      "status",
    ]);
    const warning = `the ${option} option of ${name} failed, so the request is logged without it: ${reason}`;
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    [{ idHeader: "request id" }, 'Invalid idHeader: "request id". Use the name of an HTTP header'],
    [{ idHeader: false }, "Invalid idHeader: false"],
    [{ newId: "a" }, 'Invalid newId: "a". Use a function that returns a string.'],
    [{ level: "info" }, 'Invalid level: "info". Use a function such as'],
    [{ keys: { id: "a" } }, 'Unknown key "id" in the keys option'],
    [{ keys: null }, "Invalid keys option: null"],
    [{ keys: { path: "" } }, 'Invalid keys.path: "". Use a non-empty string.'],
    [{ keys: { path: "method" } }, 'Invalid keys.path: "method". Use a name that no other field'],
    [{ keys: { path: "a", status: "a" } }, "Invalid keys.status"],
    [{ keys: { status: "error" } }, "Invalid keys.status"],
  ])("the option %j throws at set-up", async (options, message) => {
    await expect(start(options, fail)).rejects.toThrow(message);
  });
});

test("level is told of an abort", async () => {
  const options = { level: ({ aborted, status }) => (aborted && !status ? "info" : "fatal") };
  const client = new AbortController();
  const running = logFetch(() => setTimeout(1), options)(new Request("http://shop.test", { signal: client.signal }));
  client.abort();
  await running;
  expect([lines(), last().fields.get("aborted")]).toEqual([["INFO request"], true]);
});
