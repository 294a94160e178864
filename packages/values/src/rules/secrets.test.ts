import { NativeProvider } from "@slf4t/native";
import { asPinoLogger, PinoProvider } from "@slf4t/pino";
import fc from "fast-check";
import pino from "pino";
import { describe, expect, test } from "vitest";

const failure = (message, properties, cause) => Object.assign(new Error(message, cause && { cause }), properties);

const native = (write, redact) => new NativeProvider({ output: { write }, redact }).getRootLogger();
const overPino = (write, options, redact) => new PinoProvider(pino(options, { write }), { redact }).getRootLogger();
const asRecord = { err: ({ message, stack, params }) => ({ message, stack, params }) };

function lineOf(createLogger, error) {
  const lines = [];
  createLogger((line) => lines.push(JSON.parse(line))).error(error);
  const [line] = lines;
  return { message: line.message ?? line.msg, error: line.error ?? line.err };
}

describe.each(
  Object.entries({
    native: (write) => native(write, ["params"]),
    "PinoProvider's redact": (write) => overPino(write, {}, ["params"]),
    "PinoProvider's redact after a serializer": (write) => overPino(write, { serializers: asRecord }, ["params"]),
    "pino's redact": (write) => overPino(write, { redact: ["err.params"] }),
    "pino's redact after a serializer": (write) => overPino(write, { redact: ["err.params"], serializers: asRecord }),
    "pino's redact with a formatter": (write) =>
      overPino(write, { redact: ["*.params"], formatters: { log: (fields) => fields } }),
    "asPinoLogger's redact": (write) => asPinoLogger(native(write), { redact: ["err.params"] }),
    "asPinoLogger's redact after a serializer": (write) =>
      asPinoLogger(native(write), { redact: ["err.params"], serializers: asRecord }),
  }),
)("with %s", (name, createLogger) => {
  test.each([
    ["a text", "hunter2", "bad hunter2!", "bad [Redacted]!"],
    ["a number", [41112222], "card 41112222", "card [Redacted]"],
    ["texts under four characters stay", ["ada", 17, true], "ada 17 true", "ada 17 true"],
    ["overlapping texts", ["abcdef", "defghi"], "<abcdefghi>", "<[Redacted]>"],
    ["JSON", { a: { b: 'x"y\\z' } }, JSON.stringify({ b: 'x"y\\z' }), '{"b":"[Redacted]"}'],
    ["a URL", ["a b&c"], "GET /?q=a%20b%26c", "GET /?q=[Redacted]"],
  ])("a quote of a masked property is masked: %s", (_, params, message, wanted) => {
    const error = failure(message, { params });
    const line = lineOf(createLogger, error);
    expect(line).toMatchObject({ message: wanted, error: { message: wanted } });
    expect(line.error.stack).toContain(`Error: ${wanted}\n    at `);
    expect(error.message).toBe(message);
  });

  // The serializer drops the cause.
  if (!name.includes("serializer"))
    test("an error and its cause may each quote the other's secret", () => {
      const error = failure(
        "a inner-secret",
        { params: ["outer-secret"] },
        failure("b outer-secret", { params: ["inner-secret"] }),
      );
      const line = lineOf(createLogger, error);
      expect(line).toMatchObject({ message: "a [Redacted]", error: { cause: { message: "b [Redacted]" } } });
      expect(JSON.stringify(line)).not.toContain("er-secret");
    });

  test("no masked text survives in the message", () => {
    const secret = fc.string({ unit: "binary", maxLength: 8 }).map((text) => `${text}Zq7X${text}`);
    fc.assert(
      fc.property(fc.array(secret, { minLength: 1, maxLength: 4 }), (params) => {
        const line = lineOf(createLogger, failure(`${params} ${JSON.stringify(params)}`, { params }));
        expect(JSON.stringify(line)).not.toContain("Zq7X");
      }),
      { numRuns: 30 },
    );
  });
});

const nativeLine = (error, redact) => lineOf((write) => native(write, redact), error);

test("other properties that quote the secret are masked too, and a Buffer is found as it prints", () => {
  const params = [Buffer.from("hunter2")];
  expect(nativeLine(failure(`bad ${params}`, { params, detail: "Key (a)=(hunter2)" }), ["params"])).toMatchObject({
    message: "bad [Redacted]",
    error: { detail: "Key (a)=([Redacted])" },
  });
});

test("a secret is found after a RegExp has masked a part of it", () => {
  const error = failure("bad hunter2-1234", { token: "hunter2-1234" });
  expect(nativeLine(error, ["token", /1234/]).error.message).toBe("bad [Redacted]");
});

test("redacting name does not mask the error's class in its stack", () => {
  expect(nativeLine(new TypeError("boom"), ["name"]).error.stack).toMatch(/^TypeError: boom/);
});

test("a request's agent, which is masked unasked, does not take the host out of the message", () => {
  const config = { method: "get", agent: { host: "shop.example" } };
  expect(nativeLine(failure("no route to shop.example", { config })).message).toBe("no route to shop.example");
});

test("each parameter of a bulk insert is masked, also behind a huge property", () => {
  const params = Array.from({ length: 5000 }, (_, index) => `secret-${index}`);
  const { message } = nativeLine(failure(`params: ${params}`, { rows: new Array(250_000).fill(0), params }), [
    "params",
  ]);
  expect(message).toBe(`params: ${params.map(() => "[Redacted]")}`);
});

test("if a masked value is too large to search, the whole message is masked", () => {
  const params = [...new Array(250_000).fill(0), "hunter2"];
  expect(nativeLine(failure("bad hunter2", { params }), ["params"]).message).toBe("[Redacted]");
});

test.each(["error.token", "err.token", 'err["token"]'])(
  "the path %s covers the error under each of its keys",
  (path) => {
    const lines = [];
    const log = native((line) => lines.push(JSON.parse(line)), [path]);
    const err = failure("a", { token: 1 });
    log.error("m", { err });
    log.error(err, { error: err, errand: { token: 2 } });
    const masked = { token: "[Redacted]" };
    expect(lines).toMatchObject([{ err: masked }, { error: masked, _error: masked, errand: { token: 2 } }]);
  },
);

test("a message that pino's redact masks is masked in the stack and as the event's message", () => {
  const line = lineOf((write) => overPino(write, { redact: ["err.message"] }), new Error("bad hunter2"));
  expect(line.message).toBe("[Redacted]");
  expect(line.error.stack).toMatch(/^Error: \[Redacted\]\n +at /);
});
