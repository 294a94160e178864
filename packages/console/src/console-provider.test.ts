import { format, inspect } from "node:util";
import { flush, getLevel, Level, lazy, setLevel, withProvider } from "@slf4t/api";
import { hookConsole } from "@slf4t/api/bridge";
import { ConsoleProvider } from "@slf4t/console";
import { contractCases, redactionCases } from "@slf4t/contract";
import { describe, expect, test, vi } from "vitest";

/** The console's calls from now on, each as its method and then its arguments. */
function consoleCalls() {
  const calls = [];
  for (const method of ["trace", "debug", "log", "info", "warn", "error"]) {
    vi.spyOn(console, method).mockImplementation((...args) => calls.push([method, ...args]));
  }
  return calls;
}

describe("the contract", () => {
  const ownProperties = (value) =>
    Object.fromEntries(Object.getOwnPropertyNames(value).map((key) => [key, value[key]]));
  const toData = (value) =>
    JSON.parse(JSON.stringify(value, (_, each) => (each instanceof Error ? ownProperties(each) : each)));

  function subject({ redact }) {
    const calls = consoleCalls();
    const toEvent = ([, label, message, ...rest]) => {
      const [, level, logger] = /^(\S+)(?: \[(.*)\])?$/s.exec(label);
      const fields = rest.flatMap((each) => (each instanceof Error ? [["error", each]] : Object.entries(each)));
      return { level, logger, message, fields: toData(Object.fromEntries(fields)) };
    };
    const read = () => calls.filter(([, label]) => !label.startsWith("slf4t:")).map(toEvent);
    return { provider: new ConsoleProvider({ redact }), read };
  }

  for (const each of [...contractCases, ...redactionCases]) test(each.name, () => each.check(subject));
});

test("each level has its method, and the label tells apart those that share one", () => {
  const calls = consoleCalls();
  const log = new ConsoleProvider({ level: "trace", customLevels: { notice: 3500 } }).getRootLogger();
  for (const level of ["trace", "debug", "info", "notice", "warn", "error", "fatal"]) {
    log.log(log.newEvent(level, { message: "m" }));
  }
  expect(calls.map((call) => call.join(" "))).toEqual([
    "debug TRACE m",
    "debug DEBUG m",
    "info INFO m",
    "info NOTICE m",
    "warn WARN m",
    "error ERROR m",
    "error FATAL m",
  ]);
});

test("levels go by logger name", () => {
  const calls = consoleCalls();
  const provider = new ConsoleProvider({ levels: { "shop/cart": "debug" } });
  for (const name of ["shop/cart", "shop/mail"]) provider.getLogger(name).debug("m");
  expect(calls).toEqual([["debug", "DEBUG [shop/cart]", "m"]]);
});

test("the API's getLevel, setLevel and flush work", async () => {
  const calls = consoleCalls();
  const provider = new ConsoleProvider();
  await withProvider(provider, async () => {
    setLevel("shop", "debug");
    expect(getLevel("shop/cart")).toBe(Level.Debug);
    provider.getLogger("shop").debug("m");
    await flush();
  });
  expect(calls).toEqual([["debug", "DEBUG [shop]", "m"]]);
});

test("fields come as an object, as they were when logged", () => {
  const calls = consoleCalls();
  const cart = { items: [1] };
  new ConsoleProvider().getLogger("shop").info("m", { cart, total: lazy(() => 2) });
  cart.items.push(2);
  expect(calls).toEqual([["info", "INFO [shop]", "m", { cart: { items: [1] }, total: 2 }]]);
});

test("an error comes as an Error, with its stack, properties and cause", () => {
  const calls = consoleCalls();
  const error = Object.assign(new TypeError("outer", { cause: new RangeError("inner") }), { code: 7 });
  new ConsoleProvider().getRootLogger().error("failed", error, { attempt: 2, earlier: [new Error("first")] });
  const [[, , , fields, shown]] = calls;
  expect(shown).toBeInstanceOf(TypeError);
  expect(shown.cause).toBeInstanceOf(RangeError);
  expect([shown.message, shown.stack, shown.cause.stack]).toEqual(["outer", error.stack, error.cause.stack]);
  expect({ ...shown }).toEqual({ code: 7 });
  expect(fields).toEqual({ attempt: 2, earlier: [expect.any(Error)] });
});

test("a caught value that is no error stays among the fields", () => {
  const calls = consoleCalls();
  new ConsoleProvider().getRootLogger().withError({ code: 7 }).error("failed");
  expect(calls).toEqual([["error", "ERROR", "failed", { error: { code: 7 } }]]);
});

test("the Error that the console gets holds nothing that is redacted, and the caller's is untouched", () => {
  const calls = consoleCalls();
  const error = Object.assign(new Error("m", { cause: { token: "hunter2" } }), { token: "hunter2" });
  new ConsoleProvider({ redact: ["token"] }).getRootLogger().error(error);
  const shown = inspect(calls, { showHidden: true, depth: null });
  expect(shown).toContain("[Redacted]");
  expect(shown).not.toContain("hunter2");
  expect(error.token).toBe("hunter2");
});

test("a % in a name or a message is no format verb", () => {
  const calls = consoleCalls();
  new ConsoleProvider().getLogger("a%s").info("100%d %c %%", { a: 1 });
  expect(format(...calls[0].slice(1))).toBe("INFO [a%s] 100%d %c %% { a: 1 }");
});

test("under hookConsole a call is printed once", () => {
  const calls = consoleCalls();
  using _ = hookConsole();
  withProvider(new ConsoleProvider(), () => console.warn("m"));
  expect(calls).toEqual([["warn", "WARN [console]", "m"]]);
});

test("a misspelt option is refused", () => {
  expect(() => new ConsoleProvider({ redacts: [] })).toThrow(/redacts.*ConsoleProvider/);
});

test("an Error under err comes last, as the event's error does", () => {
  const calls = consoleCalls();
  new ConsoleProvider().getRootLogger().error({ err: new TypeError("boom"), a: 1 }, "failed");
  expect(calls).toEqual([["error", "ERROR", "failed", { a: 1 }, new TypeError("boom")]]);
});
