import { Console } from "node:console";
import { setTimeout } from "node:timers/promises";
import { format, inspect } from "node:util";
import { Level, log, withProvider } from "@slf4t/api";
import { hookConsole } from "@slf4t/api/bridge";
import { BaseProvider } from "@slf4t/api/spi";
import { NativeProvider } from "@slf4t/native";
import { hookGlobally, RecordingLogger } from "@slf4t/recording";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";

test("console methods become events at their levels", () => {
  using logs = hookGlobally({ level: "trace" });
  using _ = hookConsole({ levels: { log: "debug" } });
  for (const method of ["trace", "log", "info", "warn", "error"]) console[method](method);
  expect(logs.getAllOf("console").map(({ level }) => level)).toEqual(Object.values(Level).slice(0, 5));
});

test("format verbs work, and an error and a record become fields", () => {
  const logger = new RecordingLogger();
  using _ = hookConsole({ logger });
  console.error("%s of %d", "one", 2, new Error("boom"), { a: 1 }, undefined);
  console.log("100%d");
  logger.assertSequence([{ message: "one of 2 undefined", error: "boom", fields: { a: 1 } }, { message: "100%d" }]);
});

test.each([
  ["100%%", 1],
  ["100%%"],
  ["%d%%", 5, "more"],
  ["%%d %s", "a"],
  ["%s %s %%", "a"],
  ["%c%s", "color: red", "a"],
])("%j reads as in Node, through log and dirxml", (...args) => {
  const logger = new RecordingLogger();
  using _ = hookConsole({ logger });
  console.log(...args);
  console.dirxml(...args);
  expect(logger.getAll().map(({ message }) => message)).toEqual([format(...args), format(...args)]);
});

test("trace has the stack from its caller down, beside a field of that name", () => {
  const logger = new RecordingLogger();
  using _ = hookConsole({ logger, levels: { trace: "info" } });
  (function checkout() {
    console.trace("here");
    console.trace({ stack: "prod" });
  })();
  const stack = /^ {4}at checkout .*hook-console\.test\.ts/;
  logger.assertSequence([{ message: "here", fields: { stack } }, { fields: { stack: "prod", _stack: stack } }]);
});

test.each([{ depth: null }, { depth: 0 }, { depth: 4, maxArrayLength: 1 }, {}])("dir follows %j", (options) => {
  const logger = new RecordingLogger();
  using _ = hookConsole({ logger });
  const value = [new Map([["a", { b: { c: { d: [1, 2] } } }]])];
  console.dir(value, options);
  expect(logger.get(0).message).toBe(inspect(value, options));
});

test("what dir shows at any depth is redacted, and has no colour", () => {
  const lines = [];
  const provider = new NativeProvider({ output: { write: (line) => lines.push(line) }, redact: ["password"] });
  using _ = hookConsole({ logger: provider.getRootLogger() });
  console.dir([[[[[{ password: "hunter2" }]]]]], { depth: null, colors: true });
  expect(JSON.parse(lines[0]).message).toContain("{ password: '[Redacted]' }");
});

test("hooks may be undone in any order", () => {
  const before = console.log;
  const [first, second] = [new RecordingLogger(), new RecordingLogger()];
  const [undoFirst, undoSecond] = [hookConsole({ logger: first }), hookConsole({ logger: second })];
  undoFirst();
  console.log("m");
  undoSecond();
  expect([first.size, second.size, console.log]).toEqual([0, 1, before]);
});

test("the fallback's output reaches the real console, once", () => {
  const lines = consoleErrors();
  using _ = hookConsole();
  console.warn("m");
  expect(lines.map((line) => JSON.parse(line).message)).toEqual(["m"]);
});

test("a getter that prints loses neither text", () => {
  const lines = consoleErrors();
  using logs = hookGlobally();
  using _ = hookConsole();
  const noisy = Object.defineProperty({}, "a", { get: () => console.error("inner"), enumerable: true });
  log.info("outer", { noisy });
  expect([logs.getAll().map(({ message }) => message), lines]).toEqual([["outer"], ["inner"]]);
});

test("a provider that prints later does not loop", async () => {
  const lines = consoleErrors();
  class Later extends BaseProvider {
    write(event) {
      setImmediate(() => console.error(event.message));
    }
  }
  using _ = hookConsole();
  await withProvider(new Later("later"), async () => {
    console.log("m");
    await setTimeout(20);
  });
  expect(lines).toEqual(["m"]);
});

test("a bad option throws, and hooks nothing", () => {
  const before = console.log;
  expect(() => hookConsole({ levels: { warn: "loud" } })).toThrow('Unknown level "loud"');
  expect(() => hookConsole({ logger: "app" })).toThrow('Invalid logger: "app"');
  expect(console.log).toBe(before);
});

test("a table is Node's, at the level of log, less what is hidden in any of its rows", () => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line)) };
  const rows = (password) => Array.from({ length: 150 }, (_, id) => ({ id, password, at: { deep: [id] } }));
  const printed = [];
  new Console({ stdout: { write: (text) => printed.push(text.trimEnd()) }, ignoreErrors: false }).table(
    rows("[Redacted]"),
  );
  withProvider(new NativeProvider({ output, redact: ["password"] }), () => {
    using _ = hookConsole({ levels: { log: "warn" } });
    console.table(rows("hunter2"));
    console.table([{ key: "hunter2", toJSON: () => ({ name: "ann", age: 7 }) }], ["name", "key"]);
  });
  expect(lines).toMatchObject([
    { level: "WARN", message: printed[0] },
    { message: expect.stringMatching(/^(?!.*(hunter2|age)).*│ 'ann' │/s) },
  ]);
});

test.each([null, 200])("dir with maxArrayLength %s hides a secret past the hundredth item", (maxArrayLength) => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line).message) };
  const items = (password) => new Set([...Array(120).keys(), { password }]);
  withProvider(new NativeProvider({ output, redact: ["password"] }), () => {
    using _ = hookConsole();
    console.dir(items("hunter2"), { maxArrayLength });
  });
  expect(lines).toEqual([inspect(items("[Redacted]"), { maxArrayLength })]);
});

test("a record keeps its other fields and its cycle when a value in it has an inspect method", () => {
  const logger = new RecordingLogger();
  class Card {
    number = "4242424242424242";
    [inspect.custom]() {
      return { last4: "4242" };
    }
  }
  const order = { id: 7, at: new Date(0), cards: [new Card()], byName: new Map([["ada", new Card()]]), links: {} };
  order.links.self = order.links;
  const undo = hookConsole({ logger });
  console.log("paid", order);
  console.log("many", { card: new Card(), ids: Array(20_000).fill(1) });
  undo();
  const shown = { last4: "4242" };
  expect(logger.get(0).fields.toObject()).toEqual({ ...order, cards: [shown], byName: new Map([["ada", shown]]) });
  expect([logger.get(1).fields.size, logger.get(1).message]).toEqual([0, expect.stringContaining("last4")]);
  logger.assertNotLogged({ text: "4242424242424242" });
});
