import { lazy } from "@slf4t/api";
import type { Row } from "../contract-case.js";
import { anError, having, json, text } from "./wanted.js";

function fail(): never {
  throw new Error("no");
}

function nested(depth: number): object {
  let value = {};
  for (let level = 0; level < depth; level++) value = { value };
  return value;
}

/** The shape of Node's sockets and requests. */
class Socket {
  readonly header = "GET / HTTP/1.1\r\nAuthorization: secret\r\n";
  pipe(): void {}
  on(): void {}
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
    name: "what JSON has no form for is a string",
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
    name: "nesting past 64 levels is cut, with a mark that names the limit",
    input: (log) => log.info("m", { deep: nested(20_000), after: 1 }),
    wanted: [
      { fields: { deep: json("a mark with 64", (text) => text.includes("64") && text.length < 2000), after: 1 } },
    ],
  },
  {
    name: "an event past 4 MiB is cut, with a mark that names the limit, and keeps its other fields",
    input: (log) => log.info("m", { huge: "x".repeat(5_000_000), after: { a: 1 } }),
    wanted: [
      {
        fields: having({
          huge: json("a mark with 4194304", (text) => text.length < 4194304 && text.includes("4194304")),
          after: { a: 1 },
        }),
      },
    ],
  },
];
