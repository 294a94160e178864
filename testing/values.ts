import { EXCLUDE, filtered, lazy } from "@slf4t/api";
import { describeValue } from "@slf4t/equality/internal";
import fc from "fast-check";

export function fail() {
  throw new Error("no");
}

/** `leaf` inside `depth` objects. */
export function nested(depth, leaf = {}) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { value };
  return value;
}

export function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const awkwardUnit = fc.constantFrom(...'"\\\n\r\t\0\u001b\u007f\u009b\u2028\u202e%{}= é€', "😀", "\ud800", "\udfff");

/** Text of every kind: short and long, plain, escaped, beyond ASCII and ill-formed. */
export const anyText = fc.oneof(
  fc.string(),
  fc.string({ minLength: 40, maxLength: 200 }),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.oneof(awkwardUnit, fc.constantFrom("a", "bcd", "0123456789")), maxLength: 40 }),
);

/** Keys, among them those that an envelope, an error, pino or `Object.prototype` has. */
export const anyKey = fc.oneof(
  fc.constantFrom(..."a b c token 0 7 level _level timestamp time logger message msg error err".split(" ")),
  fc.constantFrom(..."name stack cause toJSON __proto__ constructor toString hasOwnProperty length".split(" ")),
  anyText,
);

const HOSTILE = [
  revokedProxy,
  () => new Proxy({}, { get: fail }),
  () => new Proxy({ a: 1 }, { ownKeys: fail }),
  () => new Proxy({ a: 1 }, { getPrototypeOf: fail }),
  () => new Proxy({ a: 1 }, { has: fail }),
  () => new Proxy([1], { get: (target, key) => (key === "length" ? fail() : target[key]) }),
  () => Object.defineProperty({ a: 1 }, "b", { get: fail, enumerable: true }),
  () => Object.defineProperty(new Error("a"), "message", { get: fail }),
  () => Object.defineProperty(new Error("a"), "stack", { get: fail }),
  () => Object.defineProperty({}, Symbol.toStringTag, { get: fail }),
  () => Object.defineProperty(() => {}, "name", { get: fail }),
  () => Object.assign(new Error("a"), { name: Symbol("s") }),
  () => ({ toJSON: fail }),
  () => ({ toString: fail, valueOf: fail }),
  () => ({ [Symbol.iterator]: fail }),
  () => ({ [Symbol.toStringTag]: "Map" }),
  () => ({ [Symbol.toStringTag]: "Date" }),
  () => Object.create(Map.prototype),
  () => Object.create(null),
  () => lazy(fail),
  () =>
    lazy(() => {
      throw revokedProxy();
    }),
  () => filtered((event) => event.level),
  () => EXCLUDE,
  () => Symbol("s"),
  () => fail,
  () => nested(80),
  () => Promise.resolve(),
  () => new WeakSet(),
  () => new URL("https://example.com/a?b"),
  () => new Headers({ token: "t" }),
  () => /a/g,
  () => Object(1n),
  () => new Array(3),
  () => new ArrayBuffer(20),
  () => Buffer.from("bytes"),
];

function inCycle(items) {
  const owner = { items };
  items.push(owner);
  return owner;
}

function errorOf(message, properties) {
  // Replacing the stack makes V8 format it, which it cannot once the name or the message is hostile.
  const error = Object.defineProperty(new Error(message), "stack", { value: "Error\n    at a.js:1:1" });
  for (const [key, value] of properties) Object.defineProperty(error, key, { value, enumerable: true, writable: true });
  return error;
}

const primitive = fc.oneof(anyText, fc.double(), fc.integer(), fc.boolean(), fc.bigInt(), fc.date());

// These give functions that make values, because fast-check looks into what it is given, and a hostile value throws.
const makers = fc.letrec((tie) => {
  const items = fc.array(tie("value"), { maxLength: 4 }).map((list) => () => list.map((make) => make()));
  const from = (source, build) => source.map((make) => () => build(make()));
  const constant = (source) => source.map((value) => () => value);
  return {
    entries: fc
      .array(fc.tuple(anyKey, tie("value")), { maxLength: 4 })
      .map((pairs) => () => pairs.map(([key, make]) => [key, make()])),
    value: fc.oneof(
      { maxDepth: 4 },
      { weight: 3, arbitrary: constant(primitive) },
      constant(fc.constantFrom(null, undefined, -0)),
      constant(fc.integer().map((thousandths) => thousandths / 1000)),
      { weight: 2, arbitrary: fc.constantFrom(...HOSTILE) },
      { weight: 2, arbitrary: from(tie("entries"), Object.fromEntries) },
      items,
      from(items, (list) => new Set(list)),
      from(items, inCycle),
      from(items, ([key, value]) => new Map([[key, value]])),
      from(tie("entries"), (pairs) => new Map(pairs)),
      fc.tuple(anyText, tie("entries")).map(
        ([text, make]) =>
          () =>
            errorOf(text, make()),
      ),
      from(tie("value"), (value) => lazy(() => value)),
      from(tie("value"), (value) => ({ toJSON: () => value })),
    ),
  };
});

function boxed(value) {
  return { value, [fc.toStringMethod]: () => describeValue(value, 1000) };
}

/** `{ value }`, with any value that a program could log, meaning to or not. Reading it twice gives the same. */
export const anyValue = makers.value.map((make) => boxed(make()));

/** `{ value }`, with a record of such values. */
export const anyFields = makers.entries.map((make) => boxed(Object.fromEntries(make())));
