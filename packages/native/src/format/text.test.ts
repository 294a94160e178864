import { LogEvent } from "@slf4t/api";
import { createValueRules, resolveEvent } from "@slf4t/api/spi";
import { NativeProvider } from "@slf4t/native";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { anyFields, anyKey, anyText } from "#testing/values";

function textOf(parts, options = {}, stream = {}) {
  let text = "";
  const output = { write: (line) => (text += line), ...stream };
  const event = LogEvent.of({ level: "warn", logger: "shop", message: "m", timestamp: 0, ...parts });
  new NativeProvider({ output, format: "text", color: false, ...options }).getRootLogger().log(event);
  return text;
}

const bare = { text: { time: "none", messageWidth: 0 } };
const errorAt = (place, message, more) =>
  Object.assign(new Error(message), { stack: `Error: ${message}\n    at ${place}` }, more);

test("a line has the time, level, logger, the message padded to its width, and the fields", () => {
  expect(textOf({ message: "card declined", fields: { orderId: 17 } }, { text: { messageWidth: 24 } })).toBe(
    "1970-01-01T00:00:00.000Z WARN  shop: card declined      orderId=17\n",
  );
});

test("values are quoted only where they could be misread", () => {
  const fields = { a: "word", b: "two words", c: "", d: "17", e: 17, f: null, "g h": { i: [1] }, j: "k=l" };
  expect(textOf({ fields }, bare)).toBe(
    'WARN  shop: m a=word b="two words" c="" d="17" e=17 f=null "g h"={"i":[1]} j="k=l"\n',
  );
});

test("an error stands indented below, with its stack and causes", () => {
  const error = errorAt("pay (pay.js:1:1)", "failed", { code: "E_PAY", cause: errorAt("net.js:2:2", "timeout") });
  expect(textOf({ error }, bare).split("\n")).toEqual([
    "WARN  shop: m",
    "    error: Error: failed code=E_PAY",
    "        at pay (pay.js:1:1)",
    "      caused by: Error: timeout",
    "          at net.js:2:2",
    "",
  ]);
});

test.each([
  [{ keyOrder: "sorted" }, "WARN  shop: m a=2 b=1 c=3\n"],
  [{ keyOrder: ["c"] }, "WARN  shop: m c=3 b=1 a=2\n"],
  [{ keyOrder: (a, b) => b.localeCompare(a) }, "WARN  shop: m c=3 b=1 a=2\n"],
  [{ levelNames: { warn: "WARNING" } }, "WARNING shop: m b=1 a=2 c=3\n"],
  [{ time: (timestamp) => `+${timestamp}` }, "+0 WARN  shop: m b=1 a=2 c=3\n"],
])("the text option %j", (text, wanted) => {
  expect(textOf({ fields: { b: 1, a: 2, c: 3 } }, { text: { ...bare.text, ...text } })).toBe(wanted);
});

test("auto is text with the time of day on a terminal, and JSON elsewhere", () => {
  expect(textOf({}, { format: "auto" }, { isTTY: true })).toMatch(/^\d\d:\d\d:00\.000 WARN {2}shop: m\n$/);
  expect(textOf({}, { format: "auto" })).toMatch(/^{"level":"WARN"/);
});

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ FORCE_COLOR: "1" }, false, true],
  [{ FORCE_COLOR: "0" }, true, false],
  [{ NO_COLOR: "1" }, true, false],
  [{ NO_COLOR: "1", FORCE_COLOR: "1" }, true, false],
  [{ TERM: "dumb" }, true, false],
])("with %j and a terminal: %s, there is colour: %s", (variables, isTTY, hasColor) => {
  for (const name of ["NO_COLOR", "FORCE_COLOR", "TERM"]) vi.stubEnv(name, variables[name]);
  expect(textOf({}, { color: "auto" }, { isTTY }).includes("\u001b[33mWARN")).toBe(hasColor);
});

test("a line break and an ESC sequence are shown, wherever they stand", () => {
  const forged = "\nINFO  \u001b[2J";
  const error = errorAt("a.js:1:1", forged);
  expect(textOf({ message: `m${forged}`, fields: { [forged]: forged }, error }, bare).split("\n")).toEqual([
    String.raw`WARN  shop: m\nINFO  \u001b[2J "\nINFO  \u001b[2J"="\nINFO  \u001b[2J"`,
    "    error: Error:",
    String.raw`        INFO  \u001b[2J`,
    "        at a.js:1:1",
    "",
  ]);
});

test.each([false, true])("no text can pass for a second event or drive the terminal (multiline: %s)", (multiline) => {
  fc.assert(
    fc.property(anyText, anyText, anyFields, (logger, message, { value: fields }) => {
      const [first, ...below] = textOf({ logger, message, fields, error: new Error(logger) }, { text: { multiline } })
        .slice(0, -1)
        .split("\n");
      expect(first).toMatch(/^1970/);
      expect(below.filter((line) => !line.startsWith("    "))).toEqual([]);
      expect(first + below.join("")).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    }),
  );
});

test("the time is that of Date, in whatever order the seconds come", () => {
  const timestamp = fc.oneof(
    fc.double({ min: -3000, max: 3000, noNaN: true }),
    fc.date({ noInvalidDate: true }).map(Number),
  );
  fc.assert(
    fc.property(timestamp, (timestamp) => {
      expect(textOf({ timestamp }).split(" ")[0]).toBe(new Date(timestamp).toISOString());
    }),
  );
});

test("a string is bare only where it reads as nothing else", () => {
  const text = fc.oneof(anyText, fc.constantFrom("true", "null", "-1", "1e5", "truer", "-x", "[a", "a]"));
  fc.assert(
    fc.property(text, (a) => {
      const shown = textOf({ fields: { a } }, bare).slice("WARN  shop: m a=".length, -1);
      if (shown.startsWith('"')) expect(JSON.parse(shown)).toBe(a);
      else {
        expect([shown, /^[[{]|[ ="\\]/.test(shown)]).toEqual([a, false]);
        expect(() => JSON.parse(shown.toLowerCase() === shown ? shown : "")).toThrow();
      }
    }),
  );
});

test("a formatter gets what the plain value rules define, also where they are cut short", () => {
  const primitive = fc.oneof(anyText, fc.double(), fc.boolean(), fc.constantFrom(null, undefined, 1n));
  const fields = fc.dictionary(anyKey, primitive, { maxKeys: 4 });
  const options = fc.record({ redact: fc.constant(["token", /a+/]), maxSize: fc.constant(4096) }, { requiredKeys: [] });
  fc.assert(
    fc.property(options, anyText, fields, fields, (options, message, bound, own) => {
      const seen = [];
      const format = (event) => String(seen.push(event));
      const interceptors = [(event) => seen.push(resolveEvent(event, createValueRules(options))) && event];
      const provider = new NativeProvider({ ...options, output: { write() {} }, format, interceptors });
      provider.getRootLogger().withAll(bound).info(message, own);
      const [wanted, got] = seen.map((event) => [event.message, ...event.fields]);
      expect(got).toEqual(wanted);
    }),
  );
});

test("an error's message of several lines is indented like its stack", () => {
  const message = "\nInvalid `user.create()` call:\r\n{\n  emial: 1\n  ~~~~~\n}\n";
  const error = errorAt("db.js:1:1", message, { code: "P2009", cause: errorAt("net.js:2:2", "one\ntwo") });
  expect(textOf({ error }, bare).split("\n")).toEqual([
    "WARN  shop: m",
    "    error: Error: code=P2009",
    "        Invalid `user.create()` call:",
    "        {",
    "          emial: 1",
    "          ~~~~~",
    "        }",
    "        at db.js:1:1",
    "      caused by: Error: one",
    "          two",
    "          at net.js:2:2",
    "",
  ]);
});

test.each([false, true])(
  "a message that is the error's own is shown in full only once (multiline: %s)",
  (multiline) => {
    const error = errorAt("db.js:1:1", "\none\ntwo");
    expect(textOf({ message: error.message, error }, { text: { ...bare.text, multiline } })).toBe(
      "WARN  shop: one\n    error: Error:\n        one\n        two\n        at db.js:1:1\n",
    );
  },
);

test("multiline shows a message's further lines between its fields and its error", () => {
  const parts = { message: "SELECT *\r\n  FROM t\rx\n", fields: { a: "b\nc" }, error: errorAt("a.js:1:1", "no") };
  expect(textOf(parts, { text: { ...bare.text, multiline: true } }).split("\n")).toEqual([
    String.raw`WARN  shop: SELECT * a="b\nc"`,
    String.raw`      FROM t\rx`,
    "    error: Error: no",
    "        at a.js:1:1",
    "",
  ]);
});

test("an Error under err is shown as the event's error, unless the event has another", () => {
  const [err, error] = [errorAt("a.js:1:1", "one"), errorAt("b.js:1:1", "two")];
  expect(textOf({ fields: { err } }, bare)).toBe(textOf({ error: err }, bare));
  expect(textOf({ fields: { err }, error }, bare)).toMatch(/ err: Error: one\n.* error: Error: two\n/s);
});

test("a formatter finds an Error under err as event.error, and in the fields under its key", () => {
  const format = (event) => `${event.error.message} ${Object.keys(event.fields.toObject())}`;
  expect(textOf({ fields: { err: new Error("boom") } }, { format })).toBe("boom err\n");
});

test.each([
  ["warn", { warn: "magenta" }, "35"],
  ["warn", { WARNING: ["bold", "bgRedBright"] }, "1;101"],
  ["warn", { warn: "38;5;208" }, "38;5;208"],
  ["warn", { info: "cyan" }, "33"],
  [3500, { info: "cyan" }, "36"],
  [3500, { info: "cyan", notice: "gray" }, "90"],
])("the level %s under the colours %j has the style %s, and none without colour", (level, colors, style) => {
  const options = { customLevels: { notice: 3500 }, text: { ...bare.text, colors } };
  expect(textOf({ level }, { ...options, color: true }).split("m")[0]).toBe(`\u001b[${style}`);
  expect(textOf({ level }, options)).not.toContain("\u001b");
});
