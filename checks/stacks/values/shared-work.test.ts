// A queue and a connection run one caller's callback in the async context of another.
import { afterAll, expect, test } from "vitest";
import { jsonLines, Project, tool } from "../../project.js";

const project = new Project(afterAll)
  .addBuilt()
  .link("vitest", "diff")
  .linkFrom(import.meta.dirname, "p-queue");

project.write({
  "shared.js": `
    import { connect, createServer } from "node:net";
    import { once } from "node:events";
    import PQueue from "p-queue";

    export const queue = new PQueue({ concurrency: 1 });
    export const pause = () => new Promise((done) => setTimeout(done, 2));

    const database = createServer((socket) => socket.unref().pipe(socket)).listen(0, "127.0.0.1").unref();
    await once(database, "listening");
    const waiting = [];
    let connection;
    /** As in a database driver, the first caller opens the connection, and all replies arrive in its context. */
    export function query(callback) {
      connection ??= connect(database.address().port, "127.0.0.1").on("data", (replies) => {
        for (const _ of replies) waiting.shift()();
      });
      waiting.push(callback);
      connection.write("?");
    }
    export const disconnect = () => connection?.destroy();`,

  "server.js": `
    import { once } from "node:events";
    import { createServer } from "node:http";
    import { addContext, bindContext, log, setProvider, withContext } from "slf4t";
    import { logRequests } from "slf4t/http";
    import { NativeProvider } from "slf4t/native";
    import { disconnect, pause, query, queue } from "./shared.js";

    setProvider(new NativeProvider({ output: "stdout", format: "json" }));
    const wrap = {
      plain: (fn) => fn,
      bound: bindContext,
      fresh: (fn) => () => withContext({ job: true }, fn, { inherit: false }),
    }[process.argv[2]];
    const users = ["a", "b", "c", "d"];
    let release;
    const allArrived = new Promise((done) => { release = done; });
    let arrived = 0;

    const requests = logRequests({ backlog: "debug" });
    const server = createServer((request, response) => requests(request, response, async () => {
      const owner = request.url.slice(1);
      addContext({ user: owner });
      if (++arrived === users.length) release();
      await allArrived;
      await queue.add(wrap(async () => {
        await pause();
        log.info("job", { owner });
        log.debug("job detail", { owner });
      }));
      await new Promise((done) => query(wrap(() => done(log.info("reply", { owner })))));
      if (owner === "c") log.error("failed");
      response.end();
    })).listen(0, "127.0.0.1");
    await once(server, "listening");
    await Promise.all(users.map((user) => fetch("http://127.0.0.1:" + server.address().port + "/" + user)));
    disconnect();
    server.close();
    server.closeAllConnections();`,

  "vitest.config.js": 'export default { test: { setupFiles: ["slf4t/testlog/vitest"] } };',
  "concurrent.test.js": `
    import { bindContext, log, withContext } from "slf4t";
    import { currentLogs } from "slf4t/testlog";
    import { afterAll, test } from "vitest";
    import { disconnect, pause, query, queue } from "./shared.js";

    afterAll(disconnect);
    test.concurrent.for(["a", "b", "c", "d"])("user %s", async (user, { expect }) => {
      await withContext({ user }, async () => {
        const job = async () => log.info("job", await pause());
        await queue.add(bindContext(job));
        await queue.add(bindContext(() => withContext({ jobOf: user }, job, { inherit: false })));
        await new Promise((done) => query(bindContext(() => done(log.info("reply")))));
      });
      expect(currentLogs().getAll().map(({ message, fields }) => [message, fields.toObject()])).toEqual([
        ["job", { user }],
        ["job", { jobOf: user }],
        ["reply", { user }],
      ]);
    });`,
});

/** The lines with each message that the server wrote for four concurrent requests. */
async function serve(mode) {
  const lines = jsonLines(await project.succeed(process.execPath, ["server.js", mode]));
  const [jobs, replies, details] = ["job", "reply", "job detail"].map((text) =>
    lines.filter(({ message }) => message === text),
  );
  expect([jobs.length, replies.length]).toEqual([4, 4]);
  return { jobs, replies, details };
}

const isMisfiled = ({ user, owner }) => user !== owner;

test("left alone, p-queue and a shared connection give callbacks another request's context", async () => {
  const { jobs, replies } = await serve("plain");
  expect([jobs.some(isMisfiled), replies.some(isMisfiled)]).toEqual([true, true]);
});

test("with bindContext, each callback has the context and the backlog of its own request", async () => {
  const { jobs, replies, details } = await serve("bound");
  expect([...jobs, ...replies].filter(isMisfiled)).toEqual([]);
  expect(details).toMatchObject([{ user: "c", owner: "c" }]);
});

test("with inherit: false, a callback has no request's context or backlog", async () => {
  const { jobs, replies, details } = await serve("fresh");
  expect([...jobs, ...replies].map(({ job, user, requestId }) => [job, user, requestId])).toEqual(
    Array(8).fill([true, undefined, undefined]),
  );
  expect(details).toEqual([]);
});

test("concurrent tests that share a queue and a connection each record their own events", async () => {
  const output = await project.succeed(process.execPath, [tool("vitest/vitest.mjs"), "run"], { NO_COLOR: "1" });
  expect(output).toContain("4 passed");
});
