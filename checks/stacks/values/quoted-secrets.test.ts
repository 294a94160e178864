import { once } from "node:events";
import { createServer } from "node:http";
import { format } from "node:util";
import { log, withProvider } from "@slf4t/api";
import { hookConsole } from "@slf4t/api/bridge";
import { withBacklog } from "@slf4t/compose";
import { ConsoleProvider } from "@slf4t/console";
import { NativeProvider } from "@slf4t/native";
import { asPinoLogger } from "@slf4t/pino";
import { APICallError, generateText, JSONParseError, TypeValidationError } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { drizzle } from "drizzle-orm/sqlite-proxy";
import got from "got";
import { buildSchema, graphql } from "graphql";
import { request } from "graphql-request";
import mongoose from "mongoose";
import initSqlJs from "sql.js";
import Stripe from "stripe";
import { DataSource } from "typeorm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { filesOf } from "../../manual/pages.js";

const PW = 'hunter2 "x"\n';
const caught = (promise) =>
  Promise.resolve(promise).then(
    () => expect.unreachable(),
    (error) => error,
  );

/** The keys that the manual's starting list has for `library`. */
function keysFor(library) {
  const lines = filesOf("docs/guides/redaction.md")["src/secrets.ts"].split("\n");
  const [keys] = lines.find((line) => line.split("//")[1]?.includes(library)).split("//");
  return [...keys.matchAll(/"(.+?)"/g)].map(([, key]) => key);
}

async function serve(status, body) {
  const server = createServer((_, response) =>
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
  );
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

function logEveryWay(error) {
  log.error("failed", error);
  log.error(error);
  log.error("under err", { err: error });
  log.error(new Error(`wrapped: ${error.message}`, { cause: error }));
  log.error({ err: error }, error.message);
  log.error(`failed: ${error.message}`, { reason: error });
  log.withError(error).errorf("failed: %s", error.message);
  log.info("nested", { results: [{ error }] });
  log.infof("%s %j %o %O", error, error, error, error);
  asPinoLogger(log).error(error);
  withBacklog({}, () => {
    log.debug(error);
    log.error("flush");
  });
}

/** All that native writes in each format, and that the console provider shows. */
function outputsOf(error, redact) {
  const outputs = ["json", "text", "gcp", "ecs", "pino"].map((name) => {
    let written = "";
    const output = { write: (line) => (written += line) };
    withProvider(new NativeProvider({ output, format: name, redact }), () => {
      logEveryWay(error);
      const undo = hookConsole();
      console.error("console", error, { error });
      console.error(error.message, error);
      undo();
    });
    return written;
  });
  let shown = "";
  for (const method of ["debug", "info", "error"]) {
    vi.spyOn(console, method).mockImplementation((...args) => (shown += format(...args)));
  }
  withProvider(new ConsoleProvider({ redact }), () => logEveryWay(error));
  vi.restoreAllMocks();
  return [...outputs, shown];
}

function expectMasked(error, redact, kept) {
  expect(error.message).toContain("hunter2");
  for (const output of outputsOf(error, redact)) {
    expect(output).not.toContain("hunter2");
    expect(output).toContain(kept);
  }
}

function lineOf(use, options) {
  const lines = [];
  withProvider(new NativeProvider({ output: { write: (line) => lines.push(JSON.parse(line)) }, ...options }), use);
  return lines[0];
}

describe("a message that quotes what is masked in the error's properties", () => {
  test("Drizzle's params", async () => {
    const database = new (await initSqlJs()).Database();
    const db = drizzle(async (sql, params) => ({ rows: database.exec(sql, params) }));
    const users = sqliteTable("users", { login: text(), secret: text() });
    const error = await caught(db.insert(users).values({ login: "ada", secret: PW }));
    expectMasked(error, keysFor("Drizzle"), "no such table: users");
    const message = 'Failed query: insert into "users" ("login", "secret") values (?, ?)\nparams: ada,[Redacted]';
    expect(lineOf(() => log.error(error), { redact: ["error.params"] })).toMatchObject({
      message,
      error: { message, params: "[Redacted]", stack: expect.stringContaining(`${message}\n    at `) },
    });
    expect(lineOf(() => log.error(error)).message).toBe(error.message);
  });

  test("TypeORM's parameters, which its driver's error quotes too", async () => {
    const source = await new DataSource({ type: "sqljs", driver: await initSqlJs() }).initialize();
    onTestFinished(() => source.destroy());
    const error = await caught(source.query("select json_extract('{}', ?)", ["hunter2's"]));
    expectMasked(error, keysFor("TypeORM"), "json_extract");
  });

  test("the value that Mongoose could not cast", async () => {
    const Card = mongoose.model("Card", new mongoose.Schema({ pin: Number, oldPins: [Number] }));
    const error = await caught(new Card({ pin: "hunter2", oldPins: ["hunter2"] }).validate());
    expect(error.message).toContain("hunter2");
    for (const call of [() => log.error(error), () => log.errorf("not saved: %s", error)]) {
      const line = lineOf(call, { redact: keysFor("Mongoose") });
      expect(line.message).toContain("Cast to Number failed");
      expect(JSON.stringify(line)).not.toContain("hunter2");
    }
  });

  test("a parameter of got's URL, whose name is in redact", async () => {
    const url = `http://127.0.0.1:${await serve(500, {})}`;
    const error = await caught(got(url, { searchParams: { Token: PW, page: 1234 }, retry: { limit: 0 } }));
    expectMasked(error, ["token"], "?Token=[Redacted]&page=1234");
  });

  test("graphql-request's variables, which are quoted as JSON", async () => {
    const port = await serve(200, { errors: [{ message: `Login failed for ${PW}` }] });
    const failing = (variables) => caught(request(`http://127.0.0.1:${port}`, "mutation { login }", variables));
    expectMasked(await failing({ input: { pin: PW } }), keysFor("graphql-request"), "Login failed");
    expectMasked(await failing({ password: PW }), [], "Login failed");
  });
});

test("the error of a GraphQL resolver is written as the cause", async () => {
  const thrown = Object.assign(new Error("no stock", { cause: new RangeError("below zero") }), { code: "E_STOCK" });
  const rootValue = { order: () => Promise.reject(thrown) };
  const { errors } = await graphql({
    schema: buildSchema("type Query { order: Int }"),
    source: "{ order }",
    rootValue,
  });
  expect(lineOf(() => log.error(errors[0])).error).toMatchObject({
    name: "GraphQLError",
    path: ["order"],
    cause: { message: "no stock", code: "E_STOCK", cause: { name: "RangeError", message: "below zero" } },
  });
  for (const output of outputsOf(errors[0], [])) expect(output).toMatch(/E_STOCK.*below zero/s);
  const held = () =>
    withBacklog({}, () => {
      log.debug("held", errors[0]);
      thrown.code = "changed";
      log.error("flush");
    });
  expect(lineOf(held).error.cause.code).toBe("E_STOCK");
});

describe("the manual's starting list for redact", () => {
  const STRIPE = keysFor("Stripe");
  const AI_SDK = keysFor("the AI SDK");

  function expectListHides(error, list, kept) {
    expect(outputsOf(error, [])[0]).toContain("hunter2");
    for (const output of outputsOf(error, list)) {
      expect(output).not.toContain("hunter2");
      expect(output).toContain(kept);
    }
  }

  test("covers Stripe's errors", async () => {
    const payment_method = { billing_details: { email: "hunter2@example.com" } };
    const payment_intent = { id: "pi_1", client_secret: "pi_1_secret_hunter2", receipt_email: "hunter2@example.com" };
    const error = { type: "card_error", code: "card_declined", message: "Declined", payment_intent, payment_method };
    const stripe = new Stripe("sk_test_1", { host: "127.0.0.1", port: await serve(402, { error }), protocol: "http" });
    expectListHides(await caught(stripe.paymentIntents.confirm("pi_1")), STRIPE, "card_declined");
    const webhook = stripe.webhooks.constructEventAsync('{"email":"hunter2"}', "t=1,v1=hunter2", "whsec_1");
    expectListHides(await caught(webhook), STRIPE, "No signatures found");
  });

  test("covers the AI SDK's errors", async () => {
    const doGenerate = ({ prompt }) => {
      const url = "http://127.0.0.1/v1";
      throw new APICallError({ message: "Bad request", url, requestBodyValues: { messages: prompt }, statusCode: 400 });
    };
    const model = new MockLanguageModelV3({ doGenerate });
    expectListHides(await caught(generateText({ model, prompt: "hunter2" })), AI_SDK, "Bad request");
    expectListHides(new JSONParseError({ text: "{hunter2", cause: "bad" }), AI_SDK, "JSON parsing failed");
    expectListHides(new TypeValidationError({ value: { a: "hunter2" }, cause: "bad" }), AI_SDK, "Type validation");
  });

  test("masks fields too, unlike a path, which misses a cause", () => {
    const error = Object.assign(new Error("m", { cause: Object.assign(new Error("m"), { text: "inner" }) }), {
      text: "outer",
    });
    const textsWith = (redact) => {
      const line = lineOf(() => log.error("m", error, { text: "field" }), { redact });
      return [line.text, line.error.text, line.error.cause.text];
    };
    expect(textsWith(AI_SDK)).toEqual(["[Redacted]", "[Redacted]", "[Redacted]"]);
    expect(textsWith(["error.text"])).toEqual(["field", "[Redacted]", "inner"]);
  });
});
