import { format, inspect } from "node:util";
import { LogEvent, lazyFormat } from "@slf4t/api";
import { createValueRules, resolveEvent } from "@slf4t/api/spi";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { fail } from "#testing/values";

function shown(verb, value, options = { redact: ["token"] }) {
  const event = LogEvent.of({ level: "info", message: lazyFormat(verb, value) });
  return resolveEvent(event, createValueRules(options)).message;
}

class Order {
  id = 7;
}

class Money {
  #cents = 5;
  rate = { toJSON: () => "1.0" };
  toString() {
    return `${this.#cents} ct`;
  }
}

class Key {
  id = 1;
  secret = "PW";
  [inspect.custom]() {
    return { id: this.id };
  }
}

test("a value with nothing to hide reads as util.format gives it", () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withBoxedValues: true,
    withTypedArray: true,
    withSparseArray: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(fc.constantFrom("%s", "%j", "%o", "%O"), anything, (verb, value) => {
      let wanted = "";
      try {
        wanted = format(verb, value);
      } catch {
        fc.pre(false);
      }
      expect(shown(verb, value)).toBe(wanted);
    }),
  );
});

const cycle = { list: [] };
cycle.list.push(cycle);

test.each([
  ["an instance", new Order()],
  ["a class with its own toString", new Money()],
  ["a cycle", cycle],
  ["an error with a cause and a code", Object.assign(new TypeError("a", { cause: new Error("b") }), { code: 1 })],
  ["an error of a subclass", new (class SoldOut extends Error {})("a")],
  ["an AggregateError", new AggregateError([new Error("a")], "b")],
  ["Headers", new Headers({ a: "b" })],
  ["a URL", new URL("https://shop.example/?a=1")],
  ["a class that words itself", { [inspect.custom]: () => "Key(1)" }],
  ["a Buffer", Buffer.from("ab")],
  ["a long array", Array(5000).fill(1)],
  ["a class", Order],
])("%s reads as it does in the console", (_, value) => {
  for (const verb of value instanceof Money ? ["%s"] : ["%s", "%O"])
    expect(shown(verb, value)).toBe(format(verb, value));
});

test("what is masked keeps its class and its neighbours, and the original is unchanged", () => {
  const order = Object.assign(new Order(), {
    token: "PW",
    items: new Map([["token", 1]]),
    tags: new Set([new Order()]),
  });
  const masked = Object.assign(new Order(), {
    ...order,
    token: "[Redacted]",
    items: new Map([["token", "[Redacted]"]]),
  });
  expect(shown("%O", order)).toBe(inspect(masked));
  expect(order.token).toBe("PW");
});

test("only %j runs getters", () => {
  const get = vi.fn(() => 1);
  const value = Object.defineProperty({ token: 1 }, "a", { get, enumerable: true });
  expect([shown("%O", value), get.mock.calls.length]).toEqual(["{ token: '[Redacted]', a: [Getter] }", 0]);
  expect(shown("%j", value)).toBe('{"token":"[Redacted]","a":1}');
});

test("an inspect method hides under every verb", () => {
  expect(["%s", "%j", "%o", "%O"].map((verb) => shown(verb, new Key(), {}))).toEqual([
    "{ id: 1 }",
    '{"id":1}',
    "{ id: 1 }",
    "{ id: 1 }",
  ]);
});

test("where a class has both methods, what either hides stays hidden", () => {
  const value = {
    secret: "PW",
    toJSON: () => ({ id: "k1", secret: "PW" }),
    [inspect.custom]: () => "Key(k1, pin 1234)",
  };
  expect(shown("%O", value, {})).toBe("{ id: 'k1', secret: '[Redacted]' }");
});

test("a toString that masks, or that tells no more than toJSON, is what %s shows", () => {
  const card = (words) => ({
    number: "4000 4242",
    toJSON: () => ({ number: "4000 4242", kind: "visa" }),
    toString: () => words,
  });
  expect(shown("%s", card("**** 4242"), {})).toBe("**** 4242");
  expect(shown("%s", card("ends in 4242"), {})).toBe("{ number: '[Redacted]', kind: 'visa' }");
  expect(shown("%s", card("4000 4242, pin 1234"), {})).toBe("{ number: '4000 4242', kind: 'visa' }");
});

test.each([
  ["bytes", () => Buffer.alloc(5_000_000)],
  ["text", () => "x".repeat(5_000_000)],
  ["an array", (item) => Array(200_000).fill(item)],
  ["a Map", (item) => new Map(Array.from({ length: 200_000 }, (_, key) => [key, item]))],
  ["a Set", (item) => new Set(Array.from({ length: 200_000 }, () => ({ ...item })))],
])("%s of which the console shows only the start costs no neighbour, and keeps its count", (_, create) => {
  const wanted = format("%O", { large: create({ token: "[Redacted]" }), status: "failed" });
  expect(shown("%O", { large: create({ token: "PW" }), status: "failed" })).toBe(wanted);
});

test("the items that the console would not show are not read", () => {
  const toJSON = vi.fn(() => 1);
  shown("%O", Array(5000).fill({ toJSON }), {});
  expect(toJSON.mock.calls.length).toBeLessThan(110);
});

test("an error's inspect method hides too", () => {
  const error = Object.assign(new Error("a"), { key: "PW", [inspect.custom]: () => "Failure at amqp://ada:PW@mq" });
  expect(shown("%O", error, {})).toBe("Failure at amqp://ada:[Redacted]@mq");
});

test("a value that throws costs only its place in an object", () => {
  expect(shown("%O", { a: { toJSON: fail }, b: 1 })).toBe("{ a: '[Threw: no]', b: 1 }");
});

test("a provider's larger size limit holds for formatted text too", () => {
  expect(shown("%s", "x".repeat(5_000_000), { maxSize: 8_000_000 })).toHaveLength(5_000_000);
});

test.each([
  ["a part that doubles at each level", () => Array.from({ length: 60 }).reduce((part) => [part, part], 1)],
  ["a sparse array of four billion", () => new Array(2 ** 32 - 1)],
  ["bytes", () => [Buffer.alloc(100_000)]],
  ["a long key", () => ({ ["k".repeat(100_000)]: 1 })],
])("%s ends under every verb", (_, create) => {
  for (const verb of ["%s", "%d", "%j", "%o", "%O"])
    expect(shown(verb, create(), { maxSize: 8192 }).length).toBeLessThan(8192);
  expect(shown("%j", create(), { maxSize: 8192 })).toMatch(/\[Cut: |Buffer\(100000\)/);
});
