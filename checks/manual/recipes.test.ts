// Each recipe runs as its guide prints it, with the real library, and once more without its cure.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { jsonLines } from "../project.js";
import { filesOf } from "./pages.js";
import { readerProject } from "./reader-project.js";
import { inlineCode, replaced, runProgram } from "./recipes.js";

const OTHER_TOOLS = "docs/guides/other-tools.md";
const CONTEXT = "docs/guides/context.md";
const JSON_TO_STDOUT = `
  import { setProvider } from "slf4t";
  import { NativeProvider } from "slf4t/native";
  setProvider(new NativeProvider({ output: "stdout", format: "json" }));`;

/** The lines that `main` logs, in a project with `files`. */
async function linesOf(files, main, env) {
  const project = readerProject().write({ ...files, "src/logging.ts": JSON_TO_STDOUT });
  return jsonLines((await runProgram(project, `import "./logging.js";\n${main}`, env)).stdout);
}

async function serve(handler) {
  const server = createServer(handler);
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** Code that serves `handler`, sends it one request, and closes. */
const requestTo = (handler, init = {}) => `{
  const { createServer } = await import("node:http");
  const server = createServer(${handler});
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  await (await fetch("http://127.0.0.1:" + server.address().port + "/orders", ${JSON.stringify(init)})).text();
  await new Promise((done) => server.close(done));
}`;

test("Nest's testing module keeps slf4t as its logger only with setLogger", async () => {
  const recipe = inlineCode("docs/guides/testing.md", "Test.createTestingModule");
  const cured = replaced(recipe, "…", "{ providers: [Orders] }");
  const main = `
    import { Logger } from "@nestjs/common";
    import { Test } from "@nestjs/testing";
    import { asNestLogger } from "slf4t/bridge";
    import { hookGlobally } from "slf4t/recording";

    class Orders {
      logger = new Logger("Orders");
      place() { this.logger.warn("card declined"); }
    }
    const logs = hookGlobally();
    for (const compile of [() => ${replaced(cured, ".setLogger(asNestLogger())", "")}, () => ${cured}]) {
      Logger.overrideLogger(asNestLogger());
      (await compile()).get(Orders).place();
      console.log(logs.filter({ level: "warn", message: "card declined" }).length);
    }`;
  expect(await linesOf({}, main)).toEqual([0, 1]);
});

test("for Datadog, a failed request has its level, and no other key that Datadog reads as one", async () => {
  const fail = (middleware) =>
    requestTo(`(request, response) => ${middleware}(request, response, () => response.writeHead(500).end())`);
  const main = `
    import { logRequests } from "slf4t/http";
    import { requests } from "./requests.js";
    ${fail("logRequests()")}
    ${fail("requests")}`;
  const [plain, cured] = await linesOf(filesOf(OTHER_TOOLS, "Datadog"), main);
  expect(plain).toMatchObject({ level: "ERROR", status: 500 });
  expect(cured).toMatchObject({ level: "ERROR", "http.status_code": 500 });
  expect(["status", "severity", "level", "syslog.severity"].filter((key) => key in cured)).toEqual(["level"]);
});

test("OpenTelemetry's collector gets the redacted event, if the program flushes before it exits", async () => {
  const records = [];
  const collector = await serve(async (request, response) => {
    const { resourceLogs } = await json(request);
    records.push(...resourceLogs.flatMap(({ scopeLogs }) => scopeLogs).flatMap(({ logRecords }) => logRecords));
    response.writeHead(200, { "content-type": "application/json" }).end("{}");
  });
  const project = readerProject().write(filesOf(OTHER_TOOLS, "OpenTelemetry"));
  const env = { OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: `${collector}/v1/logs` };
  const main = (beforeExit) => `
    import "./otel.js";
    import { flush, log } from "slf4t";
    log.warn("card declined", { orderId: 17, password: "hunter2" });
    ${beforeExit}
    process.exit(0);`;

  await runProgram(project, main(""), env);
  expect(records).toEqual([]);

  const { stderr } = await runProgram(project, main("await flush();"), env);
  expect(jsonLines(stderr)).toMatchObject([{ message: "card declined", orderId: 17, password: "[Redacted]" }]);
  expect(records).toMatchObject([
    {
      severityText: "WARN",
      body: { stringValue: "card declined" },
      attributes: [
        { key: "orderId", value: { intValue: 17 } },
        { key: "password", value: { stringValue: "[Redacted]" } },
      ],
    },
  ]);
});

describe("Sentry", () => {
  // The secret comes from the environment, since Sentry sends the source around each frame.
  const INIT = `
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      transport: () => ({
        async send([, items]) {
          for (const [{ type }, event] of items) if (type === "event") process.stdout.write(JSON.stringify(event) + "\\n");
          return {};
        },
        flush: async () => true,
      }),
    });`;

  async function report(setUp, code) {
    const main = `
      import * as Sentry from "@sentry/node";
      import { log } from "slf4t";
      import { hookConsole } from "slf4t/bridge";
      import "${setUp}";
      const password = process.env.SECRET;
      ${code}
      await Sentry.close();`;
    const project = readerProject().write(filesOf(OTHER_TOOLS, "Sentry"));
    const { stdout, stderr } = await runProgram(project, main, { SECRET: "hunter2" });
    return { events: jsonLines(stdout), lines: jsonLines(stderr) };
  }

  test("gets each error from the second output, redacted and with its name, stack and cause", async () => {
    const code = `${INIT}
      function chargeCard() {
        const cause = new RangeError("no account for " + password);
        return Object.assign(new TypeError("charge failed", { cause }), { password });
      }
      log.warn("card declined");
      log.error("checkout failed", chargeCard(), { orderId: 17, password });
      log.error("refund failed", { err: new SyntaxError("no amount") });
      log.error("order is lost", { error: "timeout", orderId: 18 });`;
    expect((await report("slf4t/native/register", code)).events).toEqual([]);

    const { events, lines } = await report("./sentry.js", code);
    expect([events.length, lines.length]).toEqual([3, 4]);
    const eventOf = (text) => events.find(({ message, extra }) => (message ?? extra.message) === text);
    const checkout = eventOf("checkout failed");
    expect(checkout.extra).toMatchObject({ orderId: 17, password: "[Redacted]" });
    expect(checkout.exception.values).toMatchObject([
      { type: "RangeError", value: "no account for [Redacted]" },
      { type: "TypeError", value: "charge failed" },
    ]);
    for (const { stacktrace } of checkout.exception.values)
      expect(stacktrace.frames.at(-1).function).toBe("chargeCard");
    expect(eventOf("refund failed").exception.values).toMatchObject([{ type: "SyntaxError", value: "no amount" }]);
    expect(eventOf("order is lost")).toMatchObject({ level: "error", extra: { error: "timeout", orderId: 18 } });
    expect(JSON.stringify(events)).not.toContain("hunter2");
  });

  test.each([
    ["gets the console's breadcrumbs, unredacted, if hookConsole comes first", `hookConsole(); ${INIT}`, ["hunter2"]],
    ["gets no breadcrumbs if hookConsole comes last", `${INIT} hookConsole();`, []],
  ])("%s", async (_, setUp, passwords) => {
    const { events, lines } = await report(
      "./sentry.js",
      `${setUp} console.log("login", { password }); log.error("m");`,
    );
    expect(lines.map(({ level }) => level)).toEqual(["INFO", "ERROR"]);
    expect(JSON.stringify(lines)).not.toContain("hunter2");
    expect(events).toHaveLength(1);
    expect((events[0].breadcrumbs ?? []).map(({ data }) => data.arguments[1].password)).toEqual(passwords);
  });
});

test("http-proxy-middleware's %s are filled in by asPinoLogger, and not by a plain logger", async () => {
  const target = await serve((request) => request.socket.destroy());
  const files = filesOf("docs/guides/libraries.md", "A library that asks for a logger");
  files["src/plain.ts"] = replaced(files["src/proxy.ts"], 'asPinoLogger(getLogger("proxy"))', 'getLogger("proxy")');
  const main = `
    import * as cured from "./proxy.js";
    import * as plain from "./plain.js";
    for (const { proxyTo } of [plain, cured]) ${requestTo(`proxyTo("${target}")`)}`;
  const [plain, cured] = await linesOf(files, main);
  expect(plain.message).toContain("proxying request %s to %s");
  expect(cured).toMatchObject({ level: "ERROR", logger: "proxy" });
  expect(cured.message).toContain(`/orders to ${target}/ [ECONNRESET]`);
});

test("Express logs malformed JSON at Error only if requests.errors comes before the 4xx handler", async () => {
  const files = filesOf("docs/guides/http.md", "Express");
  files["src/plain.ts"] = replaced(
    files["src/app.ts"],
    "clientErrors, requests.errors",
    "requests.errors, clientErrors",
  );
  const malformed = { method: "POST", headers: { "content-type": "application/json" }, body: "{oops" };
  const main = `
    import * as cured from "./app.js";
    import * as plain from "./plain.js";
    for (const { app } of [plain, cured]) ${requestTo("app", malformed)}`;
  expect(await linesOf(files, main)).toMatchObject([
    { level: "ERROR", status: 400 },
    { level: "INFO", status: 400 },
  ]);
});

describe("context", () => {
  test("reaches a Drizzle query only if it is awaited inside", async () => {
    const cured = inlineCode(CONTEXT, "withContext(fields");
    const main = `
      import { drizzle } from "drizzle-orm/sql-js";
      import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
      import { log, withContext } from "slf4t";
      import initSqlJs from "sql.js";

      const database = new (await initSqlJs()).Database().run("create table users (id integer)");
      const db = drizzle(database, { logger: { logQuery: (sql) => log.info(sql) } });
      const users = sqliteTable("users", { id: integer() });
      const fields = { requestId: "r-1" };
      await ${replaced(cured, "async () => await", "() =>")};
      await ${cured};`;
    expect((await linesOf({}, main)).map(({ requestId }) => requestId)).toEqual([undefined, "r-1"]);
  });

  test("is another request's in the guide's queue without bindContext", async () => {
    const main = replaced(filesOf(CONTEXT)["src/main.ts"], "queue.add(bindContext(", "queue.add((");
    const { stderr } = await runProgram(readerProject(), main);
    expect(stderr).toBe("INFO  receipt sent requestId=r-1 user=ada\n".repeat(2));
  });

  test("is the caller's in a pool's callback only with bindContext", async () => {
    const cured = inlineCode(CONTEXT, "pool.query");
    const main = `
      import { once } from "node:events";
      import { connect, createServer } from "node:net";
      import { bindContext, log, withContext } from "slf4t";

      const database = createServer((socket) => socket.pipe(socket)).listen(0, "127.0.0.1");
      await once(database, "listening");
      // As in a database driver, the first query opens the connection, and later ones use it again.
      const pool = {
        query(sql, callback) {
          this.connection ??= connect(database.address().port, "127.0.0.1");
          this.connection.once("data", callback).write(sql);
        },
      };
      const sql = "select 1";
      const plain = (callback) => ${replaced(cured, "bindContext(callback)", "callback")};
      const cured = (callback) => ${cured};
      for (const [user, query] of Object.entries({ ada: plain, bob: plain, eve: cured })) {
        await new Promise((done) => withContext({ user }, () => query(() => done(log.info("reply")))));
      }
      pool.connection.end();
      database.close();`;
    expect((await linesOf({}, main)).map(({ user }) => user)).toEqual(["ada", "ada", "eve"]);
  });
});
