import { areValuesEqual, diff } from "@slf4t/api/equality";
import { match } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test } from "vitest";
import { recordedCopy } from "#testing/recorded-copy";
import { anyValue, fail } from "#testing/values";

const amounts = new WeakMap();

class Money {
  constructor(cents) {
    amounts.set(this, cents);
  }
  toJSON() {
    return { cents: amounts.get(this) };
  }
}

/** Keeps its state in a way that its source does not give away. */
class Token {
  constructor(text) {
    remember(this, text);
  }
  toJSON() {
    return amounts.get(this);
  }
}
const remember = (owner, state) => amounts.set(owner, state);

class ShownCode extends Error {
  #code;
  constructor(code) {
    super("failed");
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
}

class HiddenCode extends Error {
  #code;
  constructor(code) {
    super("failed");
    this.#code = code;
  }
  is(code) {
    return this.#code === code;
  }
}

class Query {
  constructor(table) {
    this.table = table;
  }
  equals() {
    return this;
  }
}

const mock = () => new Proxy({}, { get: () => () => true });
const boxed = (value, properties) => Object.assign(Object(value), properties);

function argumentsOf() {
  // biome-ignore lint/complexity/noArguments: the object is what is compared
  return arguments;
}

test.each([
  ["state in a WeakMap", (n) => new Money(n)],
  ["state in a WeakMap that is set elsewhere", (n) => new Token(n)],
  ["an error's private field", (n) => new ShownCode(n)],
  ["a box with a valueOf of its own", (n) => boxed(n, { valueOf: fail })],
  ["a box's own properties", (n) => boxed("text", { n })],
  ["arguments", (n) => argumentsOf(n)],
])("values are told apart by %s, and a copy equals its source", (_, make) => {
  const value = make(1);
  expect([make(1), make(2), recordedCopy(value)].map((other) => areValuesEqual(value, other))).toEqual([
    true,
    false,
    true,
  ]);
});

test.each([
  ["errors whose private fields nothing shows", new HiddenCode(1), new HiddenCode(2)],
  ["builders whose equals returns the builder", new Query("a"), new Query("b")],
  ["a record and a mock that answers every call", { a: 1 }, mock()],
  ["an empty record and such a mock", {}, mock()],
  ["two such mocks", mock(), mock()],
  ["impostors of URL", Object.create(URL.prototype), Object.create(URL.prototype)],
  ["a URL and an impostor", new URL("https://example.com"), Object.create(URL.prototype)],
])("%s are not equal", (_, a, b) => {
  expect([areValuesEqual(a, b), areValuesEqual(b, a), diff(a, b).length > 0]).toEqual([false, false, true]);
});

test("a copy keeps what its toJSON gave at the time", () => {
  const token = new Token("then");
  const copy = recordedCopy(token);
  remember(token, "now");
  expect([areValuesEqual(new Token("then"), copy), JSON.stringify(copy)]).toEqual([true, '"then"']);
});

test("a matcher may stand on either side", () => {
  expect([areValuesEqual(2, match.gt(1)), areValuesEqual(1, match.gt(1))]).toEqual([true, false]);
});

test.each([
  ["an array", (n) => Array(20_000).fill(n)],
  ["a record", (n) => Object.fromEntries(Array.from({ length: 20_000 }, (_, at) => [`k${at}`, n]))],
])("%s that differs throughout does not crowd a later field out of the list", (_, make) => {
  const paths = diff({ many: make(1), one: 1 }, { many: make(2), one: 2 }).map(({ path }) => path);
  expect([paths.length, paths.at(-2), paths[0]]).toEqual([101, "one", expect.stringMatching(/^many/)]);
});

test.each([
  ["in reverse", (items) => items.toReversed(), true],
  ["that all differ", (items) => items.map((item) => ({ ...item, id: -1 - item.id })), false],
  ["of which one differs", (items) => items.toReversed().with(7, { id: -1 }), false],
])("items %s are read a few times each, however many there are", (_, change, isEqual) => {
  for (const idOf of [(at) => at, (at) => at % 2]) {
    let reads = 0;
    const make = () =>
      Array.from({ length: 3000 }, (_item, at) => ({ id: idOf(at), user: { tags: new Set([at % 2]) } }));
    const counted = make().map(({ id, user }) =>
      Object.defineProperty({ user }, "id", { enumerable: true, get: () => ++reads && id }),
    );
    const actual = change(make());
    expect(diff(match.unordered(counted), actual).length === 0).toBe(isEqual);
    expect(areValuesEqual(new Set(counted), new Set(actual))).toBe(isEqual);
    expect(reads).toBeLessThan(3000 * 10);
  }
});

test("hashing items never changes the verdict", () => {
  const item = fc.oneof(
    anyValue,
    fc.record({ value: fc.constantFrom(0, -0, 1, "1", {}, [], match.gt(0), match.anything()) }),
  );
  // A comparer turns the sorting off.
  const unsorted = { comparers: [(_a, _b) => undefined] };
  fc.assert(
    fc.property(fc.array(item, { minLength: 9, maxLength: 12 }), fc.array(item, { maxLength: 1 }), (boxes, others) => {
      const items = boxes.map(({ value }) => ({ value }));
      const actual = [...others, ...boxes.slice(others.length)]
        .map(({ value }) => ({ value: recordedCopy(value) }))
        .reverse();
      const wanted = match.unordered(items);
      expect(areValuesEqual(wanted, actual)).toBe(areValuesEqual(wanted, actual, unsorted));
    }),
    { numRuns: 150 },
  );
});
