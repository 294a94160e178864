import { createServer, get } from "node:http";
import { runInNewContext } from "node:vm";
import { LogEvent } from "@slf4t/api";
import { createValueRules, resolveEvent, toJsonLine } from "@slf4t/api/spi";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { anyFields, anyText, nested } from "#testing/values";

function lineOf(fields, options, message = "m") {
  return toJsonLine(resolveEvent(LogEvent.of({ level: "info", message, fields }), createValueRules(options)));
}

function written(fields, options) {
  const { level, timestamp, message, ...rest } = JSON.parse(lineOf(fields, options));
  return rest;
}

test("values from another realm are written like our own", () => {
  const foreign = runInNewContext("({ error: new TypeError('a'), map: new Map([['a', new Date(0)]]) })");
  expect(written(foreign)).toEqual({
    error: { name: "TypeError", message: "a", stack: expect.stringContaining("TypeError: a") },
    map: { a: "1970-01-01T00:00:00.000Z" },
  });
});

test("an HTTP client's error with its request, socket and body makes a short line with no header block", async () => {
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await new Promise((resolve) => server.on("listening", resolve));
  const options = {
    host: "127.0.0.1",
    port: server.address().port,
    headers: { authorization: "secret" },
    agent: false,
  };
  const response = await new Promise((resolve) => get(options, resolve));
  const parts = { request: response.req, response, socket: response.socket, body: Buffer.alloc(100_000) };
  const line = lineOf({ error: Object.assign(new Error("500"), parts, { stack: "" }) });
  response.resume();
  expect(JSON.parse(line).error).toMatchObject({
    request: { method: "GET", url: "http://127.0.0.1/" },
    response: { status: 200 },
    socket: "[Socket]",
    body: expect.stringMatching(/^\[Buffer\(100000\) 00 00/),
  });
  expect(line.length).toBeLessThan(400);
});

test("an error keeps its message whatever its toJSON gives, and a cause that is the error itself ends", () => {
  const error = Object.assign(new Error("a"), { toJSON: () => "hidden" });
  error.cause = error;
  expect(written({ error }).error).toMatchObject({ message: "a", cause: "[Circular]" });
});

test("a field named like the envelope moves behind as many _ as make it unique", () => {
  expect(written({ level: 1, _level: 2, logger: 3 })).toEqual({ __level: 1, _level: 2, _logger: 3 });
});

test("the depth limit is settable, and its mark names it", () => {
  expect(written({ a: nested(5) }, { maxDepth: 2 })).toEqual({ a: nested(2, "[Cut: deeper than 2 levels]") });
});

test.each([
  ["a shared part that doubles at each level", () => Array.from({ length: 60 }).reduce((part) => [part, part], 1)],
  ["a sparse array of four billion", () => new Array(2 ** 32 - 1)],
  ["text beyond ASCII", () => "€".repeat(10_000)],
  ["many keys", () => Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, index]))],
])("%s is cut at the size limit, and costs no other field", (_, create) => {
  const line = lineOf({ before: 1, huge: create(), after: 2 }, { maxSize: 8192 });
  expect(Buffer.byteLength(line)).toBeLessThanOrEqual(8192);
  expect(line).toContain("[Cut: event larger than 8192 bytes]");
  expect(JSON.parse(line)).toMatchObject({ before: 1, after: 2 });
});

test("any event makes one line of valid JSON within the size limit", () => {
  fc.assert(
    fc.property(anyFields, anyText, ({ value }, message) => {
      const line = lineOf(value, { maxSize: 2048 }, message);
      expect(JSON.parse(line).level).toBe("INFO");
      expect(Buffer.byteLength(line)).toBeLessThanOrEqual(2048);
      expect(line).not.toContain("\n");
    }),
  );
});

test.each([
  ["user.*.key", { user: { a: { key: 1, id: 2 } } }, { user: { a: { key: "[Redacted]", id: 2 } } }],
  ["cards.number", { cards: [{ number: 1 }], number: 2 }, { cards: [{ number: "[Redacted]" }], number: 2 }],
  ["cards[1]", { cards: [1, 2] }, { cards: [1, "[Redacted]"] }],
  ['headers["x-key"]', { headers: { "X-Key": 1 } }, { headers: { "X-Key": "[Redacted]" } }],
  ['headers["x-key"', { headers: { "X-Key": 1 } }, { headers: { "X-Key": "[Redacted]" } }],
  ["headers[ `x-key` ]", { headers: { "X-Key": 1 } }, { headers: { "X-Key": "[Redacted]" } }],
  [" token ", { token: 1, " token ": 2 }, { token: "[Redacted]", " token ": "[Redacted]" }],
  ["a.b", { "a.b": 1 }, { "a.b": "[Redacted]" }],
  ["token", { query: new URLSearchParams("token=1") }, { query: { token: "[Redacted]" } }],
])("redact %s", (entry, fields, wanted) => {
  expect(written(fields, { redact: [entry] })).toEqual(wanted);
});

test.each([
  [{ redact: "token" }, 'Invalid redact: "token". Use an array'],
  [{ redact: [7] }, "Invalid entry in redact"],
  [{ maxDepth: 0 }, "Invalid maxDepth: 0. Use a whole number from 1 to 1000."],
  [{ maxSize: "4MB" }, 'Invalid maxSize: "4MB"'],
])("the option %j throws", (options, message) => {
  expect(() => createValueRules(options)).toThrow(message);
});
