import { asPinoLogger } from "@slf4t/pino";
import { match, RecordingLogger } from "@slf4t/recording";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { fail } from "#testing/values";

test("a Fastify server logs its requests and errors, with its serializers and request ids", async () => {
  const logs = new RecordingLogger();
  const server = Fastify({ loggerInstance: asPinoLogger(logs) });
  server.get("/fails", fail);
  server.get("/quiet", { logLevel: "warn" }, () => "ok");
  await server.listen({ host: "127.0.0.1", port: 0 });
  for (const path of ["/fails", "/quiet"]) await (await fetch(server.listeningOrigin + path)).text();
  await server.close();
  const reqId = "req-1";
  logs.assertSequence([
    { message: /^Server listening at http:\/\/127\.0\.0\.1/ },
    { message: "incoming request", fields: { reqId, req: match.partial({ method: "GET", url: "/fails" }) } },
    { level: "error", message: "no", error: new Error("no"), fields: { reqId } },
    { message: "request completed", fields: { reqId, res: { statusCode: 500 }, responseTime: match.gte(0) } },
  ]);
  expect(logs.filter({ fields: { reqId: "req-2" } })).toEqual([]);
});

test.each([
  [["%s of %d", "one", 2], "one of 2", {}],
  [[{ a: 1 }, "%d%%", 5], "5%", { a: 1 }],
  [[{ msg: "m", a: 1 }], "m", { a: 1 }],
  [[new Error("boom")], "boom", { error: new Error("boom") }],
  [[{ err: new Error("boom") }, "m"], "m", { error: new Error("boom") }],
  [[null, "m"], "m", {}],
])("pino's call %j", (args, message, fields) => {
  const logs = new RecordingLogger();
  asPinoLogger(logs).info(...args);
  expect([logs.get(0).message, logs.get(0).fields.toObject()]).toEqual([message, fields]);
});

test("a child has its bindings, prefix and level, and a serializer that throws costs only its field", () => {
  const logs = new RecordingLogger();
  const parent = asPinoLogger(logs);
  const child = parent.child({ a: 1 }, { level: "warn", msgPrefix: "[db] ", serializers: { b: fail } });
  child.info("hidden");
  child.warn({ b: 2 }, "m");
  expect([parent.level, child.level, child.bindings(), logs.size]).toEqual(["info", "warn", { a: 1 }, 1]);
  logs.assertLogged({ message: "[db] m", fields: { a: 1, b: "[Threw: no]" } });
});
