import { Agent } from "node:http";
import { getLogger, levelName, log, withContext } from "@slf4t/api";
import { logRequests } from "@slf4t/http";
import { hookGlobally } from "@slf4t/recording";
import { beforeEach, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { get, listen, serve } from "#testing/http-server";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const lines = () => logs.getAll().map(({ level, message }) => `${levelName(level)} ${message}`);
const ended = (fields = {}) => logs.waitFor({ message: "request", fields }, { timeout: 30_000 });

/** Responds with the status that the path names. */
const respond = ({ url }, response) => log.debug(`held ${url}`) ?? response.writeHead(Number(url.slice(1))).end();

function serveBoth(first, second) {
  const route = logRequests(second);
  return serve((request, response) => route(request, response, () => respond(request, response)), first);
}

test.each([{}, { backlog: "debug" }])("a second one adds its backlog and fields to a first with %j", async (first) => {
  const port = await serveBoth({ ...first, fields: () => ({ a: 1 }) }, { backlog: "debug", fields: () => ({ b: 2 }) });
  await get(port, "/200");
  await ended();
  const { id } = await get(port, "/500");
  await ended({ status: 500 });
  expect(lines()).toEqual(["INFO request", "DEBUG held /500", "ERROR request"]);
  logs.assertLogged({ fields: { requestId: id, a: 1, b: 2 } }, { times: 2 });
});

test("what the first one holds is written first, and a context between the two stays", async () => {
  const route = logRequests({ backlog: "trace" });
  const handler = (request, response) => {
    log.debug("early");
    withContext({ user: 7 }, () => route(request, response, () => log.trace("late") ?? response.writeHead(500).end()));
  };
  await get(await serve(handler, { backlog: "debug" }));
  await ended();
  expect(lines()).toEqual(["DEBUG early", "TRACE late", "ERROR request"]);
  logs.assertLogged({ message: "late", fields: { user: 7 } });
});

test("its logger, level and keys replace the first one's, and what it leaves out stays", async () => {
  const first = { logger: getLogger("access"), level: () => "warn", keys: { status: "code" } };
  await get(await serveBoth(first, { keys: { path: "url" } }), "/200");
  expect((await ended({ code: 200, url: "/200" })).logger).toBe("access");
  await get(await serveBoth(first, { logger: getLogger("admin"), level: () => "fatal" }), "/201");
  expect((await ended({ code: 201 })).logger).toBe("admin");
  expect(lines()).toEqual(["WARN request", "FATAL request"]);
});

test("a request is ignored if either one says so", async () => {
  const port = await serveBoth({ ignore: ({ url }) => url === "/200" }, { ignore: ({ url }) => url === "/201" });
  for (const path of ["/200", "/201", "/202"]) await get(port, path);
  await ended({ status: 202 });
  expect(logs.size).toBe(1);
});

test.each([{ idHeader: "x-trace" }, { newId: () => "other" }, { keys: { requestId: "id" } }])(
  "it cannot change the id with %o, and says so once",
  async (second) => {
    const warnings = consoleErrors();
    const port = await serveBoth({ newId: () => "r-1" }, second);
    expect([(await get(port, "/200")).id, (await get(port, "/201")).id]).toEqual(["r-1", "r-1"]);
    await ended({ requestId: "r-1", status: 201 });
    expect(warnings).toEqual([expect.stringContaining("Move idHeader, newId and keys.requestId to its first")]);
  },
);

test("the same options twice give no warning, and the same middleware twice reads the request once", async () => {
  const warnings = consoleErrors();
  let calls = 0;
  const options = { idHeader: "X-Trace", newId: () => "r-1", fields: () => ({ calls: ++calls }) };
  const route = logRequests(options);
  const handler = (request, response) => route(request, response, () => route(request, response, () => response.end()));
  await get(await serve(handler, options));
  await ended();
  expect([calls, warnings, logs.size]).toEqual([2, [], 1]);
});

test("without next, neither scope stays on a keep-alive connection", async () => {
  const [first, second] = [logRequests({ fields: ({ url }) => ({ [url]: 1 }) }), logRequests({ backlog: "debug" })];
  const port = await listen((request, response) => {
    log.info("outside");
    first(request, response);
    second(request, response);
    respond(request, response);
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  for (const path of ["/200", "/500"]) await get(port, path, { agent });
  expect((await ended({ status: 500 })).fields.has("/200")).toBe(false);
  expect(lines()).toEqual(["INFO outside", "INFO request", "INFO outside", "DEBUG held /500", "ERROR request"]);
  expect(logs.filter({ message: "outside" }).map(({ fields }) => fields.size)).toEqual([0, 0]);
});
