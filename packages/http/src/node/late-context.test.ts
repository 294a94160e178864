import { once } from "node:events";
import { connect, createServer } from "node:net";
import { addContext, bindContext, log } from "@slf4t/api";
import { logFetch } from "@slf4t/http";
import { hookGlobally } from "@slf4t/recording";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { get, listen, serve } from "#testing/http-server";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const ended = async (path) =>
  (await logs.waitFor({ message: "request", fields: { path } }, { timeout: 30_000 })).fields.toObject();

/** Requests share a connection that the first one opens, so Node runs every callback in that request's context. */
async function serveWithSharedConnection(wrap) {
  const echoPort = await listen((socket) => socket.pipe(socket), createServer);
  let connection;
  onTestFinished(() => void connection.end());
  return serve(({ url }, response) => {
    connection ??= connect(echoPort, "127.0.0.1");
    const onReply = () => {
      addContext({ user: url });
      log.info(url);
      response.end();
    };
    connection.once("data", wrap(onReply)).write("query");
  });
}

test("addContext from a shared connection's callback does not land on a request that has ended", async () => {
  const warnings = consoleErrors();
  const port = await serveWithSharedConnection((callback) => callback);
  for (const path of ["/ann", "/bob", "/eve"]) await Promise.all([get(port, path), ended(path)]);
  expect(await ended("/ann")).toMatchObject({ user: "/ann" });
  logs.assertNotLogged({ fields: { user: /bob|eve/ } });
  expect(warnings).toEqual([expect.stringContaining("bindContext")]);
});

test("with bindContext it lands on its own request", async () => {
  const port = await serveWithSharedConnection(bindContext);
  for (const path of ["/ann", "/bob"]) {
    const { id } = await get(port, path);
    expect(await ended(path)).toMatchObject({ requestId: id, user: path });
  }
});

test("a finish listener can still add to the last event", async () => {
  await get(await serve((_, response) => response.on("finish", () => addContext({ route: "home" })).end()), "/");
  expect(await ended("/")).toMatchObject({ route: "home" });
});

test("the handler of an aborted request is still running, and can add to its later events", async () => {
  const client = new AbortController();
  const running = logFetch(async ({ signal }) => {
    await once(signal, "abort");
    addContext({ user: "ann" });
    log.info("still working");
  })(new Request("http://shop.test", { signal: client.signal }));
  client.abort();
  await running;
  logs.assertLogged({ message: "still working", fields: { user: "ann" } });
});
