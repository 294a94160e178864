import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { inspect } from "node:util";
import { EXCLUDE, lazy, lazyFormat, log, withContext, withProvider } from "@slf4t/api";
import { withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider } from "@slf4t/pino";
import { hookGlobally } from "@slf4t/recording";
import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { anyFields, anyValue } from "#testing/values";

const native = (level, output) => new NativeProvider({ level, output, redact: ["password"] });

/** The lines that `call` gives at Debug, and those that it gives where it is held while `change` runs. */
function writtenAndHeld(call, change = () => {}, create = native) {
  return ["debug", "info"].map((level) => {
    const lines = [];
    const output = { write: (line) => lines.push(line.replace(/"time(stamp)?":[^,]+,/, "")) };
    withProvider(create(level, output), () => {
      if (level === "debug") return call();
      withBacklog({}, () => {
        call();
        change();
        log.error("trigger");
        lines.pop();
      });
    });
    return lines;
  });
}

class Account {
  #password = "PW";
  #name = "ann";
  get name() {
    return this.#name;
  }
  rename() {
    this.#name = "bob";
  }
  toJSON() {
    return { name: this.#name, password: this.#password };
  }
}

class Queue {
  #items = [{ n: 1 }];
  push(item) {
    this.#items.push(item);
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

class Key {
  id = 1;
  secret = "PW";
  [inspect.custom]() {
    return `Key(${this.id})`;
  }
}

class SoldOut extends Error {
  #sku = "tea";
  item = { n: 1 };
  token = "PW";
  toJSON() {
    return { sku: this.#sku, item: this.item };
  }
}

const ring = () => {
  const made = { n: 1 };
  return Object.assign(made, { self: made, twice: [made, made] });
};
const incoming = () => Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: "/a?key=PW" });
const representationOf = () => {
  const form = new FormData();
  form.set("a", "1");
  return form;
};

const VALUES = [
  ["a record", () => ({ deep: { list: [1], password: "PW" } }), (value) => value.deep.list.push(2)],
  ["a cycle", ring, (value) => value.n++],
  ["a Map", () => new Map([["k", { n: 1, password: "PW" }]]), (value) => value.get("k").n++],
  ["a Set", () => new Set([1]), (value) => value.add(2)],
  ["a Date", () => new Date(0), (value) => value.setTime(1)],
  ["a URL", () => new URL("https://ann:PW@shop.test/a"), (value) => value.searchParams.set("b", "1")],
  ["a URL with a toJSON", () => Object.assign(new URL("https://shop.test/PW"), { toJSON: () => "/" }), () => {}],
  ["Headers", () => new Headers({ a: "1", password: "PW" }), (value) => value.set("a", "2")],
  ["FormData", representationOf, (value) => value.set("a", "2")],
  ["a Buffer", () => Buffer.from("ab"), (value) => value.fill(0)],
  ["private state behind toJSON", () => new Account(), (value) => value.rename()],
  ["an iterable class", () => new Queue(), (value) => value.push(2)],
  ["an error", () => new TypeError("no", { cause: { n: 1, password: "PW" } }), (value) => value.cause.n++],
  ["an error with toJSON", () => new SoldOut("no"), (value) => value.item.n++],
  ["an AggregateError", () => new AggregateError([new Error("a")], "no"), (value) => value.errors.pop()],
  ["a DOMException", () => new DOMException("no", "AbortError"), () => {}],
  ["a DOM event", () => new CustomEvent("paid", { detail: { n: 1, password: "PW" } }), (value) => value.detail.n++],
  ["a request", incoming, (value) => Object.assign(value, { url: "/b" })],
  ["a response", () => new ServerResponse(incoming()), (value) => Object.assign(value, { statusCode: 500 })],
];

const FORMS = {
  "a field": (value) => log.debug("m", { value }),
  "a bound field": (value) => log.with("value", value).debug("m"),
  "a context's field": (value) => withContext({ value }, () => log.debug("m", { a: 1 })),
  "a lazy value": (value) => log.debug("m", { nested: [lazy(() => value)] }),
  "an appended argument": (value) => log.debug("m", 1, [value]),
  "a format's argument": (value) => log.debugf("%O %j", value, value),
  "a formatted field": (value) => log.debug("m", { text: lazyFormat("%O", value) }),
};

test.each(VALUES)("%s is written as it was, with its secret hidden, in every form", (_, create, change) => {
  for (const [form, call] of Object.entries(FORMS)) {
    const value = create();
    const [written, held] = writtenAndHeld(
      () => call(value),
      () => change(value),
    );
    expect({ form, lines: held }).toEqual({ form, lines: [written[0]] });
    expect(held[0]).not.toContain("PW");
  }
});

test("an inspect method still hides what it hides", () => {
  const key = new Key();
  const [, held] = writtenAndHeld(
    () => log.debugf("%o", key),
    () => key.id++,
  );
  expect(JSON.parse(held[0]).message).toBe("Key(1)");
});

test("a class with private state reads in text as it would have", () => {
  class Cart {
    #id = 1;
    items = 1;
    get id() {
      return this.#id;
    }
  }
  class Money {
    #cents = 5;
    double() {
      this.#cents *= 2;
    }
    valueOf() {
      return this.#cents;
    }
    toString() {
      return `${this.#cents} cents`;
    }
  }
  const [cart, price] = [new Cart(), new Money()];
  const [, held] = writtenAndHeld(
    () => log.debugf("%o for %s or %d", cart, price, price),
    () => price.double(cart.items++),
  );
  expect(JSON.parse(held[0]).message).toMatch(/^Cart { items: 1\b.* for 5 cents or 5$/);
});

test("a held toString gives no secret away that the provider masks", () => {
  class Login {
    #name = "ann";
    password = "PW";
    toString() {
      return `${this.#name}:${this.password}`;
    }
  }
  const lines = writtenAndHeld(() => log.debugf("%s", new Login())).flat();
  expect(lines.map((line) => line.includes("PW"))).toEqual([false, false]);
});

test("a large Buffer is held as what is written of it", () => {
  const [written, held] = writtenAndHeld(() => log.debug("m", { body: Buffer.alloc(2 ** 22, 1) }));
  expect(held).toEqual([written[0]]);
});

test("whatever is logged, the held line is the one that would have been written", () => {
  fc.assert(
    fc.property(anyFields, anyValue, ({ value: bound }, { value }) => {
      const [written, held] = writtenAndHeld(() => log.withAll(bound).debug("m", { value }));
      fc.pre(!held[0].includes("events dropped"));
      expect(held).toEqual([written[0]]);
    }),
  );
});

test("a lazy value runs once, when it is logged", () => {
  const runs = [];
  const count = (result) => lazy(() => runs.push(result) && result);
  using logs = hookGlobally();
  withBacklog({}, () => {
    log.debug(count("m"), { a: count("a"), text: lazyFormat("%s", count("b"), count(EXCLUDE)) });
    expect(runs).toHaveLength(4);
    log.error("trigger");
  });
  expect([runs.length, logs.get(0).message, logs.get(0).fields.toObject()]).toEqual([4, "m", { a: "a", text: "b" }]);
});

test("pino's serializers and redaction get objects of their own classes", () => {
  const serializers = {
    ...pino.stdSerializers,
    account: (account) => ({ isAccount: account instanceof Account, name: account.name }),
  };
  const create = (level, output) => new PinoProvider(pino({ level, serializers, redact: ["card.number"] }, output));
  const fields = { account: new Account(), req: incoming(), card: { number: "PW", brand: "visa" } };
  const error = new RangeError("no");
  const [written, held] = writtenAndHeld(
    () => log.debug("m", error, fields),
    () => Object.assign(fields.card, { brand: "other" }),
    create,
  );
  expect(held).toEqual([written[0]]);
  expect(JSON.parse(held[0])).toMatchObject({
    level: 20,
    account: { isAccount: true, name: "ann" },
    req: { method: "GET", headers: {} },
    card: { number: "[Redacted]", brand: "visa" },
    err: { type: "RangeError", message: "no" },
  });
});

test("a recorder's patterns match held errors and instances", () => {
  using logs = hookGlobally();
  withBacklog({}, () => {
    log.debug("m", new SoldOut("no"), { key: new Key(), at: new Date(0) });
    log.error("trigger");
  });
  logs.assertLogged({ level: "debug", error: SoldOut, fields: { key: new Key(), at: new Date(0) } });
});
