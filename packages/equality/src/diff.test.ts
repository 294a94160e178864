import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { Fields, lazy } from "@slf4t/api";
import { areFieldsEqual, areValuesEqual, diff } from "@slf4t/api/equality";
import fc from "fast-check";
import { expect, test } from "vitest";
import { recordedCopy } from "#testing/recorded-copy";
import { anyValue, fail, nested } from "#testing/values";
import { describeValue } from "./describe-value.js";

const lines = (...args) => diff(...args).map(({ path, message }) => `${path}: ${message}`);
const withCode = (code) => Object.assign(new Error("a"), { code });

class Point {
  x = 1;
}

class Money {
  constructor(cents, note) {
    Object.assign(this, { cents, note });
  }
  equals(other) {
    return this.cents === other.cents;
  }
}

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

function ring(...values) {
  const nodes = values.map((value) => ({ value }));
  for (const [index, node] of nodes.entries()) node.next = nodes[(index + 1) % nodes.length];
  return nodes[0];
}

test.each([
  ["NaN at depth", [{ a: Number.NaN }], [{ a: Number.NaN }]],
  ["0 and -0", [0, Float64Array.of(0)], [-0, Float64Array.of(-0)]],
  ["keys in another order", { a: 1, b: 2 }, { b: 2, a: 1 }],
  ["Sets of objects in another order", new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }])],
  ["Maps with equal object keys", new Map([[{ a: 1 }, 1]]), new Map([[{ a: 1 }, 1]])],
  ["errors with other stacks", withCode(1), Object.assign(withCode(1), { stack: "elsewhere" })],
  ["URLs", new URL("https://example.com"), new URL("https://example.com/")],
  ["a lazy value and its result", { a: lazy(() => [1]) }, { a: [lazy(() => 1)] }],
  ["cycles", ring(1, 2), ring(1, 2, 1, 2)],
  ["values that say so", new Money(1, "a"), new Money(1, "b")],
  ["values whose compareTo is 0", { compareTo: () => 0, a: 1 }, { a: 2 }],
  ["a runner's matcher", { a: expect.any(Number) }, { a: 1 }],
  [
    "values of two realms",
    [{ a: new Date(0) }, new Map([[1, /a/]]), new TypeError("a"), Uint8Array.of(1)],
    runInNewContext("[{ a: new Date(0) }, new Map([[1, /a/]]), new TypeError('a'), Uint8Array.of(1)]"),
  ],
])("%s are equal", (_, expected, actual) => {
  expect([areValuesEqual(expected, actual), diff(expected, actual)]).toEqual([true, []]);
});

test.each([
  [17, "17", ': expected 17, got "17"'],
  [1, 1n, ": expected 1, got 1n"],
  [null, undefined, ": expected null, got undefined"],
  [[], {}, ": expected [], got {}"],
  [{ a: undefined }, {}, "a: missing"],
  [{}, { "x-id": 1 }, '["x-id"]: not expected, got 1'],
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 3 }] }, "a[1].b: expected 2, got 3"],
  [[1, 2], [1], "[1]: missing"],
  [new Map([[7, 1]]), new Map([[7, 2]]), "get(7): expected 1, got 2"],
  [new Set([1, 2]), new Set([2, 3]), ": missing 1; extra 3"],
  [new Point(), { x: 1 }, ": expected Point { x: 1 }, got { x: 1 }"],
  [withCode("A"), withCode("B"), 'code: expected "A", got "B"'],
  [new Error("a", { cause: 1 }), new Error("a", { cause: 2 }), "cause: expected 1, got 2"],
  [new Error("a"), new TypeError("a"), ': expected Error("a"), got TypeError("a")'],
  [new Date(0), new Date(1), ": expected Date(1970-01-01T00:00:00.000Z), got Date(1970-01-01T00:00:00.001Z)"],
  [/a/g, /a/i, ': expected "/a/g", got "/a/i"'],
  [Buffer.from("ab"), Buffer.from("ac"), "[1]: expected 98, got 99"],
  [() => 1, () => 1, ": expected [Function anonymous], got a different function that prints the same"],
  [Symbol("a"), Symbol("a"), ": expected Symbol(a), got a different symbol that prints the same"],
  ["a b", "a\u00a0b", ': expected "a b", got "a\\u{a0}b" (at index 1: U+0020, not U+00A0)'],
  ["cat", "c\u0430t", ': expected "cat", got "c\u0430t" (at index 1: U+0061, not U+0430)'],
  [new Secret(1), new Secret(2), expect.stringContaining("it has private state, so it equals only itself")],
  [{ equals: fail }, {}, expect.stringContaining("its own equals or compareTo threw: no")],
  [`${"x".repeat(500)}a`, `${"x".repeat(500)}b`, expect.stringMatching(/…"x+a", got …"x+b" \(from index 500\)$/)],
])("difference %#", (expected, actual, line) => {
  expect([areValuesEqual(expected, actual), lines(expected, actual)]).toEqual([false, [line]]);
});

test("differences carry their values, in the order of the expected keys", () => {
  expect(diff({ b: 1, a: 2 }, { c: 0, a: 3, b: 4 })).toMatchObject([
    { path: "b", expected: 1, actual: 4 },
    { path: "a", expected: 2, actual: 3 },
    { path: "c", expected: undefined, actual: 0 },
  ]);
});

test("comparers come first, and see the path", () => {
  const comparers = [(_expected, _actual, path) => (path === "a.at" ? true : undefined)];
  const [early, late] = [{ at: new Money(1) }, { at: new Money(2) }];
  expect(diff({ a: early, b: early }, { a: late, b: late }, { comparers }).map(({ path }) => path)).toEqual(["b.at"]);
});

test("a full list says how many differences it left out", () => {
  expect(lines([1, 1, 1, 1], [2, 2, 2, 2], { maxDifferences: 1 })).toEqual([
    "[0]: expected 1, got 2",
    ": 3 more differences left out",
  ]);
});

test("1,000 levels compare, and more give a clear message in place of an answer", () => {
  expect([1, 2].map((leaf) => areValuesEqual(nested(1000, 1), nested(1000, leaf)))).toEqual([true, false]);
  const message = "Cannot compare values that are nested more than 1,000 levels deep.";
  expect(() => areValuesEqual(nested(50_000), nested(50_000))).toThrow(message);
  expect(diff(nested(50_000), nested(50_000)).at(-1).message).toBe(message);
  expect(() => areValuesEqual(nested(5), nested(5), { maxDepth: 2 })).toThrow("more than 2 levels");
});

test("shared parts that double at each level are compared once", () => {
  const doubling = (leaf) => Array.from({ length: 80 }).reduce((part) => [part, part], leaf);
  expect([areValuesEqual(doubling(1), doubling(1)), diff(doubling(1), doubling(2)).length]).toEqual([true, 101]);
});

test("fields are equal in any order, and undefined is no field", () => {
  expect(areFieldsEqual(Fields.of({ a: 1, b: lazy(() => 2), c: undefined }), { b: 2, a: 1 })).toBe(true);
  expect(areFieldsEqual({ a: 1 }, { a: 1, b: null })).toBe(false);
});

// Few leaves and keys, so that two values are often equal or nearly so. -0 is left out: the design makes it equal 0.
const small = fc.anything({
  key: fc.constantFrom("a", "b"),
  values: [fc.constantFrom(0, 1, "1", 1n, Number.NaN, null, undefined), fc.nat(1).map((time) => new Date(time))],
  maxDepth: 2,
  maxKeys: 2,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
});
const pairs = fc.oneof(fc.tuple(small, small), fc.clone(small, 2));

test("the engine agrees with util.isDeepStrictEqual, and diff is empty exactly when it says equal", () => {
  fc.assert(
    fc.property(pairs, ([a, b]) => {
      const isEqual = isDeepStrictEqual(a, b);
      expect([areValuesEqual(a, b), areValuesEqual(b, a), diff(a, b).length === 0]).toEqual([
        isEqual,
        isEqual,
        isEqual,
      ]);
    }),
    { numRuns: 5000 },
  );
});

test("two different values never print alike", () => {
  fc.assert(
    fc.property(pairs, ([a, b]) => diff(a, b).every(({ message }) => !/^expected (.*), got \1$/.test(message))),
    { numRuns: 2000 },
  );
});

test("a copy equals its source", () => {
  fc.assert(fc.property(anyValue, ({ value }) => void expect(lines(value, recordedCopy(value))).toEqual([])));
});

test("hostile values are compared and described without a throw", () => {
  fc.assert(
    fc.property(anyValue, anyValue, ({ value: a }, { value: b }) => {
      expect(diff(a, b).length === 0).toBe(areValuesEqual(a, b));
      expect(describeValue(a)).not.toContain("\n");
    }),
  );
});
