import { webcrypto } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { addContext, levelName, log } from "@slf4t/api";
import { logFetch } from "@slf4t/http";
import { hookGlobally } from "@slf4t/recording";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { fail } from "#testing/values";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const lines = () => logs.getAll().map(({ level, message }) => `${levelName(level)} ${message}`);
const last = () => logs.assertLogged({ logger: "http", message: "request" }, { times: 1 }).fields.toObject();
const request = (init) =>
  new Request("https://shop.test/cart?token=secret", { headers: { "x-request-id": "r-1" }, ...init });

/** A response whose chunks are made as they are read. A function among them is called. */
function streamOf(chunks, init) {
  const source = {
    async pull(controller) {
      const chunk = await setTimeout(1, chunks.shift());
      if (chunk === undefined) return controller.close();
      log.info(typeof chunk === "function" ? chunk() : chunk);
      controller.enqueue(new TextEncoder().encode(chunk));
    },
    cancel: (reason) => log.info(reason),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), init);
}

test("a request's events have its id, one event ends it, and the response is the handler's own", async () => {
  const answer = Response.json({ a: 1 }, { status: 201 });
  const handler = logFetch(async () => {
    addContext({ userId: await setTimeout(1, 7) });
    log.info("inside");
    return answer;
  });
  expect(await handler(request({ method: "PUT" }))).toBe(answer);
  expect([answer.headers.get("x-request-id"), await answer.json()]).toEqual(["r-1", { a: 1 }]);
  expect(lines()).toEqual(["INFO inside", "INFO request"]);
  const context = { requestId: "r-1", userId: 7 };
  expect(logs.get(0).fields.toObject()).toEqual(context);
  expect(last()).toEqual({ ...context, method: "PUT", path: "/cart", status: 201, durationMs: expect.any(Number) });
});

test.each([
  ["has", crypto],
  ["lacks", { getRandomValues: (array) => webcrypto.getRandomValues(array) }],
])("a request with no id gets a new version 4 UUID, if the runtime %s randomUUID", (_, runtimeCrypto) => {
  vi.stubGlobal("crypto", runtimeCrypto);
  onTestFinished(() => vi.unstubAllGlobals());
  const handler = logFetch(() => new Response(null), { ignore: () => true });
  const ids = Array.from({ length: 1000 }, () => handler(new Request("https://shop.test")).headers.get("x-request-id"));
  for (const id of ids) expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect([new Set(ids).size, new Set(ids.map((id) => id[0])).size]).toEqual([1000, 16]);
});

test("this, further arguments and a result that is no response pass through, with no promise around them", () => {
  const server = {
    fetch: logFetch(function (...args) {
      return [this, ...args];
    }),
  };
  const args = [request(), { env: 1 }, undefined, 3];
  expect(server.fetch(...args)).toStrictEqual([server, ...args]);
  expect(last()).not.toHaveProperty("status");
});

test.each([new Error("no"), "text", undefined])(
  "what a handler throws (%s) is logged, and thrown on",
  async (thrown) => {
    const handler = logFetch(() => Promise.reject(log.debug("held") ?? thrown), { backlog: "debug" });
    await expect(handler(request())).rejects.toBe(thrown);
    expect(lines()).toEqual(["DEBUG held", "ERROR request"]);
    expect([last().status, last().error]).toEqual([500, thrown]);
  },
);

test("a response that several requests share gives each its own id", async () => {
  const shared = new Response(null, { status: 204 });
  const handler = logFetch(async () => shared);
  const answers = await Promise.all(["a", "b"].map((id) => handler(request({ headers: { "x-request-id": id } }))));
  expect(answers.map(({ status, headers }) => `${status} ${headers.get("x-request-id")}`)).toEqual(["204 a", "204 b"]);
});

test.each([
  [59_999, ["WARN request", "DEBUG held", "ERROR request failed"]],
  [60_000, ["WARN request", "ERROR request failed"]],
])("a handler that fails %d ms after its client has left logs %j", async (delay, wanted) => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const leaving = new AbortController();
  const handler = () => {
    log.debug("held");
    leaving.abort();
    vi.advanceTimersByTime(delay);
    fail();
  };
  expect(() => logFetch(handler, { backlog: "debug" })(request({ signal: leaving.signal }))).toThrow("no");
  expect(lines()).toEqual(wanted);
});

test.each([
  [Object.assign(new Error("NEXT_REDIRECT"), { digest: "NEXT_REDIRECT;replace;/a;b;308;" }), 308],
  [Object.assign(new Error("a"), { digest: "NEXT_HTTP_ERROR_FALLBACK;404" }), 404],
  [new Response(null, { status: 401 }), 401],
])("a throw that is an answer is no failure: %#", async (thrown, status) => {
  const handler = logFetch(() => Promise.reject(log.debug("held") ?? thrown), { backlog: "debug" });
  await expect(handler(request())).rejects.toBe(thrown);
  expect([lines(), last().status, last().error]).toEqual([["INFO request"], status, undefined]);
});

test("a throw with no promise is thrown on at once", () => {
  expect(() => logFetch(fail)(request())).toThrow("no");
  expect(lines()).toEqual(["ERROR request"]);
});

test("a response with immutable headers gets its id on a copy", async () => {
  const redirect = logFetch(() => Response.redirect("https://shop.test/login", 307))(request());
  expect([redirect.status, ...redirect.headers]).toEqual([
    307,
    ["location", "https://shop.test/login"],
    ["x-request-id", "r-1"],
  ]);
  const fetched = await logFetch(() => fetch("data:text/plain,hello"))(request());
  expect([fetched.headers.get("x-request-id"), await fetched.text()]).toEqual(["r-1", "hello"]);
  const failed = Response.error();
  expect(logFetch(() => failed)(request())).toBe(failed);
  expect(logs.size).toBe(3);
});

test.each(["text/event-stream", "text/html"])("a stream of %s ends its request with its last chunk", async (type) => {
  const init = { status: 202, statusText: "Soon", headers: { "content-type": type } };
  const response = logFetch(() => streamOf(["a", "b"], init))(request());
  await setTimeout(5);
  expect(lines()).toEqual([]);
  expect([response.status, response.statusText, ...response.headers.values()]).toEqual([202, "Soon", type, "r-1"]);
  expect([await response.text(), lines()]).toEqual(["ab", ["INFO a", "INFO b", "INFO request"]]);
  logs.assertLogged({ fields: { requestId: "r-1" } }, { times: 3 });
});

test("a stream that fails is an error, for its reader too", async () => {
  await expect(logFetch(() => streamOf(["a", fail]))(request()).text()).rejects.toThrow("no");
  expect([lines(), last()]).toMatchObject([["INFO a", "ERROR request"], { status: 200, error: { message: "no" } }]);
});

test("a stream that is cancelled is an abort, and its source is told", async () => {
  const leaving = new AbortController();
  const reader = logFetch(() => streamOf(["a", "b"]))(request({ signal: leaving.signal })).body.getReader();
  await reader.read();
  await reader.cancel("gone");
  leaving.abort();
  expect([lines(), last()]).toMatchObject([["INFO a", "INFO gone", "WARN request"], { status: 200, aborted: true }]);
});

test("the stream of an answer to HEAD is not waited for", () => {
  logFetch(() => streamOf(["a"]))(request({ method: "HEAD" }));
  expect(lines()).toEqual(["INFO request"]);
});

test.each([
  ["answers", () => new Response("late"), []],
  ["stops for the signal", ({ signal }) => signal.throwIfAborted(), []],
  ["fails", fail, ["ERROR request failed"]],
])("a client that leaves is logged at once, whose handler then %s", async (_, finish, later) => {
  const leaving = new AbortController();
  const running = logFetch(async (given) => finish(await setTimeout(1, given)))(request({ signal: leaving.signal }));
  leaving.abort();
  expect(last()).toMatchObject({ requestId: "r-1", aborted: true });
  await running.catch(() => {});
  expect(lines()).toEqual(["WARN request", ...later]);
  logs.assertLogged({ fields: { requestId: "r-1" } }, { times: logs.size });
});

test("a request that was aborted before it came is logged as that", () => {
  logFetch(() => new Response("late"))(request({ signal: AbortSignal.abort() }));
  expect(lines()).toEqual(["WARN request"]);
});

test("a handler that is no function, and a bad option, are refused at set-up", () => {
  expect(() => logFetch({ fetch })).toThrow("Invalid handler: an object. Use a function such as app.fetch.");
  expect(() => logFetch(fetch, { levels: "info" })).toThrow('Unknown key "levels" in the options of logFetch');
});
