import { Agent } from "node:http";
import * as http2 from "node:http2";
import { connect } from "node:net";
import { pipeline, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { addContext, getLogger, levelName, log } from "@slf4t/api";
import { logRequests } from "@slf4t/http";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { get, listen, open, serve } from "#testing/http-server";
import { fail } from "#testing/values";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const UUID = expect.stringMatching(/^[\da-f-]{36}$/);
const lines = () => logs.getAll().map(({ level, message }) => `${levelName(level)} ${message}`);
const ended = async (fields = {}) =>
  (await logs.waitFor({ message: "request", fields }, { timeout: 30_000 })).fields.toObject();

test("a request's events have its id, and one event ends it", async () => {
  const port = await serve(async (_, response) => {
    log.info("early");
    addContext({ userId: await setTimeout(20, 7) });
    response.writeHead(201, { "content-type": "text/plain" }).end("made");
  });
  const { id, body } = await get(port, "/orders/1?token=secret", { method: "POST" });
  const last = await ended();
  expect([id, body]).toEqual([UUID, "made"]);
  expect(last).toEqual({
    requestId: id,
    userId: 7,
    method: "POST",
    path: "/orders/1",
    status: 201,
    durationMs: expect.toSatisfy((ms) => ms >= 15),
  });
  expect(logs.get(0).fields.toObject()).toEqual({ requestId: id });
  expect([lines(), logs.get(1).logger]).toEqual([["INFO early", "INFO request"], "http"]);
});

test.each([
  [404, "INFO request"],
  [503, "ERROR request"],
])("the status %d gives %s", async (status, line) => {
  await get(await serve((_, response) => response.writeHead(status).end()));
  expect([await ended(), lines()]).toMatchObject([{ status }, [line]]);
});

test.each([
  ["r-1_a.b:c", true],
  ["Zm9v+/8=", true],
  ["a".repeat(128), true],
  ["a".repeat(129), false],
  ["", false],
  ["a b", false],
  ['"},{"level":"FATAL', false],
  ["é", false],
  [["a", "b"], false],
])("the incoming id %j is kept: %s", async (given, isKept) => {
  const { id } = await get(await serve((_, response) => response.end()), "/", { headers: { "x-request-id": given } });
  expect(id).toEqual(isKept ? given : UUID);
  expect(await ended()).toMatchObject({ requestId: id });
});

test("a proxy's request line gives its path, and not its password", async () => {
  await get(await serve((_, response) => response.end()), "http://ann:secret@shop.test/cart?a=1");
  expect(await ended()).toMatchObject({ path: "/cart" });
});

test.each([
  ["throws", fail],
  ["rejects", async () => fail(await setTimeout(1))],
])("a handler that %s ends its request once, with the status that its caller sends", async (_, handler) => {
  const requests = logRequests();
  const port = await listen(async (request, response) => {
    try {
      await requests(request, response, handler);
    } catch (caught) {
      response.writeHead(caught.message === "no" ? 400 : 200).end();
    }
  });
  expect(await get(port)).toMatchObject({ status: 400 });
  expect(await ended()).toMatchObject({ status: 400, error: { message: "no" } });
  await setTimeout(5);
  expect(lines()).toEqual(["ERROR request"]);
});

test("a throw that nobody answers still ends the request", async () => {
  const requests = logRequests();
  const port = await listen((request, response) => requests(request, response, async () => fail()).catch(() => {}));
  open(port).end();
  expect([await ended(), lines()]).toMatchObject([{ status: 500, error: { message: "no" } }, ["ERROR request"]]);
});

test("the handler's result passes through", async () => {
  const requests = logRequests();
  const port = await listen((request, response) => response.end(requests(request, response, () => "result")));
  expect(await get(port)).toMatchObject({ body: "result" });
});

test("a streamed body ends its request with its last chunk", async () => {
  async function* chunks() {
    for (const chunk of "abc") yield log.info(await setTimeout(2, chunk)) ?? chunk;
  }
  const { id, body } = await get(await serve((_, response) => Readable.from(chunks()).pipe(response)));
  await ended();
  expect([body, lines()]).toEqual(["abc", ["INFO a", "INFO b", "INFO c", "INFO request"]]);
  logs.assertLogged({ fields: { requestId: id } }, { times: 4 });
});

test("a body that fails halfway is the server's error, and no abort", async () => {
  async function* chunks() {
    yield "a";
    fail(await setTimeout(2));
  }
  open(await serve((_, response) => pipeline(chunks, response, () => {}))).end();
  const last = await ended();
  expect([last, lines()]).toMatchObject([{ status: 200, error: { message: "no" } }, ["ERROR request"]]);
  expect(last).not.toHaveProperty("aborted");
});

test.each([
  ["before the answer", () => {}, undefined],
  ["during a stream", (response) => response.write("a"), 200],
  ["before a large body has gone", (response) => response.end(Buffer.alloc(2 ** 25)), 200],
])("a client that leaves %s gives a warning, with the id", async (_, answer, status) => {
  const port = await serve((_, response) => {
    response.on("close", () => log.info("cleaned up"));
    answer(response);
    log.info("began");
  });
  const request = open(port, "/", { headers: { "x-request-id": "r-1" } });
  request.on("response", (response) => response.pause()).end();
  await logs.waitFor({ message: "began" }, { timeout: 30_000 });
  request.destroy();
  const last = await ended();
  await logs.waitFor({ message: "cleaned up", fields: { requestId: "r-1" } });
  expect([last.requestId, last.aborted, last.status]).toEqual(["r-1", true, status]);
  expect(lines().filter((line) => line.endsWith("request"))).toEqual(["WARN request"]);
});

test("a client that left before the middleware ran is still logged", async () => {
  const requests = logRequests();
  const port = await listen((request, response) => {
    response.once("close", () => requests(request, response, () => response.end()));
    client.destroy();
  });
  const client = open(port).end();
  expect(await ended()).toMatchObject({ aborted: true });
});

test("so is a request that had been answered by then", async () => {
  const requests = logRequests();
  const port = await listen((request, response) =>
    response.end().once("close", () => requests(request, response, () => {})),
  );
  await get(port, "/", { agent: new Agent({ keepAlive: true }) });
  expect([await ended(), lines()]).toMatchObject([{ status: 200 }, ["INFO request"]]);
});

test("an error after the client has left gets an event of its own, which is quiet where it only says that", async () => {
  const requests = logRequests();
  const reset = Object.assign(new Error("aborted"), { code: "ECONNRESET" });
  const errors = [reset, new Error("Request aborted"), new Error("db down")];
  const port = await listen((request, response) => {
    requests(request, response, () => client.destroy());
    ended().then(() => errors.map((error) => requests.errors(error, request, response, () => {})));
  });
  const client = open(port, "/", { headers: { "x-request-id": "r-1" } }).end();
  await logs.waitFor({ error: "db down", fields: { requestId: "r-1", path: "/" } }, { timeout: 30_000 });
  expect(lines()).toEqual(["WARN request", "ERROR request failed"]);
});

test("pipelined requests each end once, also those that still wait when the client leaves", async () => {
  const port = await serve(({ url }, response) => (url < "/2" ? response.end() : log.info(url)));
  const socket = connect(port, "127.0.0.1").resume();
  socket.write([0, 1, 2, 3, 4].map((at) => `GET /${at} HTTP/1.1\r\nHost: x\r\n\r\n`).join(""));
  await ended({ path: "/1" });
  socket.destroy();
  await Promise.all([ended({ path: "/2" }), ended({ path: "/4" })]);
  const ends = logs.getAllOf("http").map(({ fields }) => `${fields.get("path")} ${fields.has("aborted")}`);
  expect(ends.sort()).toEqual(["/0 false", "/1 false", "/2 true", "/3 true", "/4 true"]);
});

test.each(["with", "without"])("%s next, no event on a keep-alive connection is another request's", async (form) => {
  const requests = logRequests();
  const handle = (request, response) => {
    addContext({ [request.url]: true });
    request.resume().on("end", () => {
      log.info(request.url);
      response.end();
    });
  };
  const port = await listen((request, response) => {
    log.info("outside");
    if (form === "with") return requests(request, response, () => handle(request, response));
    requests(request, response);
    handle(request, response);
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 20 });
  const paths = Array.from({ length: 200 }, (_, at) => `/${at}`);
  const answers = await Promise.all(paths.map((path) => get(port, path, { agent, method: "POST" }, "x".repeat(1e5))));
  for (const [at, path] of paths.entries()) {
    const context = { requestId: answers[at].id, [path]: true };
    expect(logs.assertLogged({ message: path }).fields.toObject()).toEqual(context);
    expect(await ended({ path })).toMatchObject({ ...context, status: 200 });
  }
  expect(logs.filter({ message: "outside" }).map(({ fields }) => fields.size)).toEqual(Array(200).fill(0));
  expect([logs.size, logs.filter({ level: "info" }).length]).toEqual([600, 600]);
});

test("HTTP/2 tells an answer from an abort too", async () => {
  const requests = logRequests();
  const listener = (request, response) =>
    requests(request, response, () => (request.url === "/done" ? response.end("a") : log.info("waiting")));
  const client = http2.connect(`http://127.0.0.1:${await listen(listener, http2.createServer)}`);
  onTestFinished(() => client.destroy());
  await text(client.request({ ":path": "/done" }));
  const left = client.request({ ":path": "/left" });
  await logs.waitFor({ message: "waiting" }, { timeout: 30_000 });
  left.close(http2.constants.NGHTTP2_CANCEL);
  await ended({ path: "/left" });
  expect(lines()).toEqual(["INFO request", "INFO waiting", "WARN request"]);
});

test("mounted twice, it logs a request once", async () => {
  const inner = logRequests();
  await get(await serve((request, response) => inner(request, response, () => response.end())));
  await ended();
  expect(logs.size).toBe(1);
});

test("the options choose the logger, add fields, and leave out a request's last event", async () => {
  const port = await serve(({ url }, response) => response.end(log.info(url)), {
    logger: getLogger("access"),
    ignore: ({ url }) => url === "/health",
    fields: ({ headers }) => ({ tenant: headers["x-tenant"] }),
  });
  const { id } = await get(port, "/health");
  await get(port, "/cart", { headers: { "x-tenant": "acme" } });
  await ended();
  expect(lines()).toEqual(["INFO /health", "INFO /cart", "INFO request"]);
  logs.assertLogged({ message: "/health", fields: { requestId: id } });
  logs.assertLogged({ fields: { tenant: "acme" } }, { times: 2 });
  expect(logs.get(2).logger).toBe("access");
});

test("only a request that fails brings its backlog, ahead of its last event", async () => {
  const handler = async ({ url }, response) => {
    log.debug(url);
    response.writeHead(await setTimeout(2, url === "/bad" ? 500 : 200)).end();
  };
  const port = await serve(handler, { backlog: "debug" });
  const [, { id }] = await Promise.all([get(port, "/good"), get(port, "/bad")]);
  await Promise.all([ended({ path: "/good" }), ended({ path: "/bad" })]);
  expect(lines().filter((line) => line !== "INFO request")).toEqual(["DEBUG /bad", "ERROR request"]);
  logs.assertLogged({ level: "debug", fields: { requestId: id } });
});

test("no fault in logging fails a request, and each is told once", async () => {
  const notices = consoleErrors();
  const broken = Object.assign(new RecordingProvider(), { write: () => fail() });
  const options = { logger: broken.getLogger("http"), ignore: async () => fail(), fields: fail };
  const port = await serve((_, response) => response.end("fine"), options);
  for (const _ of [1, 2]) expect(await get(port)).toMatchObject({ status: 200, body: "fine", id: UUID });
  expect(notices).toEqual([
    "slf4t: the fields option of logRequests failed, so the request is logged without it: no",
    expect.stringContaining(
      "ignore option of logRequests failed, so the request is logged without it: It returned a promise",
    ),
    "slf4t: event lost: no",
  ]);
});

test.each([
  [{ backlogs: "debug" }, 'Unknown key "backlogs" in the options of logRequests'],
  [{ backlog: "loud" }, `Unknown level "loud" in a backlog's level`],
  [{ backlog: true }, 'Unknown level "true"'],
  [{ backlog: { maxEvents: 0 } }, "Invalid maxEvents: 0"],
  [{ ignore: "/health" }, 'Invalid ignore: "/health". Use a function of the request.'],
  [{ fields: {} }, "Invalid fields: an object"],
  [{ logger: console }, "Invalid logger"],
])("the option %o is refused at set-up", (options, message) => {
  expect(() => logRequests(options)).toThrow(message);
});
