import { lazy } from "@slf4t/api";
import type { Row } from "../contract-case.js";
import { absent, anError, having, json, text } from "./matchers.js";

function fail(): never {
  throw new Error("no");
}

/** The shape of Node's sockets and requests. */
class Socket {
  readonly header = "GET / HTTP/1.1\r\nAuthorization: secret\r\n";
  pipe(): void {}
  on(): void {}
}

class Shelf {
  readonly #items: Iterable<unknown>;
  constructor(items: Iterable<unknown>) {
    this.#items = items;
  }
  [Symbol.iterator](): Iterator<unknown> {
    return this.#items[Symbol.iterator]();
  }
}

export const VALUE_ROWS: readonly Row[] = [
  {
    name: "JSON's own values are written as they are",
    input: (log) => log.info("m", { s: 'é"\\\n😀', n: -1.5, t: true, list: [1, "a", null, { b: [] }], empty: {} }),
    wanted: [{ fields: { s: 'é"\\\n😀', n: -1.5, t: true, list: [1, "a", null, { b: [] }], empty: {} } }],
  },
  {
    name: "a getter that throws costs no other field",
    input(log) {
      const value = {
        a: 1,
        get b() {
          return fail();
        },
        c: 3,
      };
      log.info("m", value);
      log.info("m", { value });
    },
    wanted: [{ fields: { a: 1, b: "[Threw: no]", c: 3 } }, { fields: { value: { a: 1, b: "[Threw: no]", c: 3 } } }],
  },
  {
    name: "a toJSON, a lazy value or a proxy that throws is marked in its place",
    input: (log) => log.info("m", { a: { toJSON: fail }, b: [lazy(fail)], c: 3 }),
    wanted: [{ fields: { a: "[Threw: no]", b: ["[Threw: no]"], c: 3 } }],
  },
  {
    name: "a proxy that will not list its keys is marked in its place",
    input: (log) => log.info("m", { a: new Proxy({}, { ownKeys: fail }), b: 2 }),
    wanted: [{ fields: { a: "[Threw: no]", b: 2 } }],
  },
  {
    name: "an Error has its name, message and stack under any key, at any depth",
    input: (log) =>
      log.info("m", { error: new Error("a"), other: new RangeError("b"), deep: { list: [new Error("c")] } }),
    wanted: [
      {
        fields: {
          error: anError("Error", "a"),
          other: anError("RangeError", "b"),
          deep: { list: [anError("Error", "c")] },
        },
      },
    ],
  },
  {
    name: "causes, own properties and aggregated errors are kept as structure",
    input(log) {
      log.info("m", new Error("a", { cause: 42 }));
      log.info("m", new Error("a", { cause: Object.assign(new Error("b"), { code: "E_B" }) }));
      log.info("m", new AggregateError([new Error("b"), 2], "a"));
    },
    wanted: [
      { fields: { error: anError("Error", "a", { cause: 42 }) } },
      { fields: { error: anError("Error", "a", { cause: anError("Error", "b", { code: "E_B" }) }) } },
      { fields: { error: anError("AggregateError", "a", { errors: [anError("Error", "b"), 2] }) } },
    ],
  },
  {
    name: "a cycle is marked, and a value that is only shared is written twice",
    input(log) {
      const shared = { id: 1 };
      const cycle: Record<string, unknown> = { first: shared, second: shared };
      cycle.self = cycle;
      log.info("m", { cycle });
    },
    wanted: [{ fields: { cycle: { first: { id: 1 }, second: { id: 1 }, self: "[Circular]" } } }],
  },
  {
    name: "what JSON cannot represent is a string",
    input: (log) =>
      log.info("m", {
        big: 9007199254740993n,
        list: [Number.NaN, -Infinity, Symbol("s"), fail, /a/g, new URL("file:///a")],
      }),
    wanted: [
      {
        fields: {
          big: "9007199254740993",
          list: ["NaN", "-Infinity", "Symbol(s)", text(/Function/), "/a/g", "file:///a"],
        },
      },
    ],
  },
  {
    name: "a Date is ISO 8601, and an object with toJSON is what that returns",
    input: (log) =>
      log.info("m", { at: new Date(0), never: new Date(Number.NaN), money: { cents: 5, toJSON: () => "5 ct" } }),
    wanted: [{ fields: { at: "1970-01-01T00:00:00.000Z", never: "Invalid Date", money: "5 ct" } }],
  },
  {
    name: "a Map, a Set, Headers and URLSearchParams show their contents",
    input: (log) =>
      log.info("m", {
        map: new Map([["a", 1]]),
        pairs: new Map([[1, "a"]]),
        set: new Set([1, 2]),
        headers: new Headers({ a: "b" }),
        query: new URLSearchParams("a=1&a=2"),
      }),
    wanted: [
      { fields: { map: { a: 1 }, pairs: [[1, "a"]], set: [1, 2], headers: { a: "b" }, query: { a: ["1", "2"] } } },
    ],
  },
  {
    name: "bytes are summed up, and streams, promises and weak collections only named",
    input: (log) =>
      log.info("m", Object.assign(new Error("a"), { socket: new Socket() }), {
        bytes: new Uint8Array(100_000).fill(171),
        list: [Promise.resolve(1), new WeakMap()],
      }),
    wanted: [
      {
        fields: {
          bytes: json(
            "its type, length and first bytes",
            (text) => text.length < 200 && /Uint8Array.*100000.*ab/.test(text),
          ),
          list: ["[Promise]", "[WeakMap]"],
          error: anError("Error", "a", { socket: text(/^\[\w+\]$/) }),
        },
      },
    ],
  },
  {
    name: "an error has the name of its class as its type, unless it has a type of its own",
    input(log) {
      class SoldOut extends Error {}
      log.info("m", new SoldOut("a"), { own: Object.assign(new SoldOut("b"), { type: "stock" }) });
    },
    wanted: [
      {
        fields: {
          error: anError("Error", "a", { type: text(/SoldOut/) }),
          own: anError("Error", "b", { type: "stock" }),
        },
      },
    ],
  },
  {
    name: "an error has the data that it inherits, as those of http-errors do, but no method or constant",
    input(log) {
      class NotFound extends Error {}
      Object.assign(NotFound.prototype, { status: 404, describe: () => "", NOT_FOUND_ERR: 8 });
      log.info("m", new NotFound("a"));
    },
    wanted: [{ fields: { error: anError("Error", "a", { status: 404, describe: absent, NOT_FOUND_ERR: absent }) } }],
  },
  {
    name: "a SuppressedError keeps both its errors",
    input(log) {
      const nonEnumerable = { error: { value: new Error("close") }, suppressed: { value: new Error("query") } };
      log.info("m", Object.defineProperties(new Error("a"), nonEnumerable));
    },
    wanted: [
      {
        fields: {
          error: anError("Error", "a", { error: anError("Error", "close"), suppressed: anError("Error", "query") }),
        },
      },
    ],
  },
  {
    name: "a browser's ErrorEvent stands for its error",
    input(log) {
      const event = new { ErrorEvent: class extends Event {} }.ErrorEvent("error");
      Object.defineProperty(event, "error", { value: new TypeError("a") });
      log.info("m", event, { event });
    },
    wanted: [{ fields: { error: anError("TypeError", "a"), event: anError("TypeError", "a") } }],
  },
  {
    name: "a DOM event shows its type and detail, a DOM node is named, and neither leads into React's tree",
    input(log) {
      const event = new CustomEvent("paid", { detail: { id: 7 } });
      const node = Object.create({ nodeType: 1, [Symbol.toStringTag]: "HTMLElement" });
      node.__reactFiber = { props: "PW" };
      const wrapped = Object.assign(new (class SyntheticEvent {})(), { nativeEvent: event, target: node });
      log.info("m", { event, node, wrapped });
    },
    wanted: [
      {
        fields: {
          event: having({ type: "paid", detail: { id: 7 } }),
          node: text(/^\[\w+\]$/),
          wrapped: having({ type: "paid", target: absent }),
        },
      },
    ],
  },
  {
    name: "FormData and an iterable class show their contents, and an iterator is not used up",
    input(log) {
      const form = new FormData();
      form.append("a", "1");
      const iterator = [1, 2].values();
      log.info("m", { form, shelf: new Shelf(["tea"]), iterator, once: new Shelf(iterator) });
      log.info("left", [...iterator].length);
    },
    wanted: [{ fields: having({ form: { a: "1" }, shelf: ["tea"] }) }, { message: "left 2" }],
  },
];
