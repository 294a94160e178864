import { areFieldsEqual, areValuesEqual, diff } from "@slf4t/api/equality";
import fc from "fast-check";
import { expect, test } from "vitest";

const ignoreOrder = true;
const list = (text) => [...text];

/** Few leaves make duplicates likely, and lists past eight items are hashed. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, "1", null),
    fc.array(tie("tree"), { maxLength: 3 }),
    fc.array(tie("tree"), { minLength: 9, maxLength: 10 }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("tree"), { noNullPrototype: true }),
  ),
}));

/** The same text for two values exactly if they differ in nothing but order. */
function sortedText(value) {
  if (Array.isArray(value)) return `[${value.map(sortedText).sort()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => `${key}:${sortedText(item)}`);
  return `{${members.sort()}}`;
}

/** Shuffles every array. Now and then it also puts a duplicate of one item in the place of another. */
function shuffled(value, random, duplicateOneIn = Infinity) {
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, shuffled(item, random, duplicateOneIn)]);
  if (!Array.isArray(value)) return Object.fromEntries(entries);
  const items = [];
  for (const [, item] of entries) items.splice(random.next().value % (items.length + 1), 0, item);
  if (items.length > 1 && random.next().value % duplicateOneIn === 1) items[0] = items[1];
  return items;
}

const random = fc.infiniteStream(fc.noBias(fc.integer({ min: 2, max: 1e6 })));

test("a value equals any shuffle of its arrays", () => {
  fc.assert(
    fc.property(tree, random, (value, numbers) => areValuesEqual(value, shuffled(value, numbers), { ignoreOrder })),
    { numRuns: 100 },
  );
});

test("two values are equal exactly if they are the same once sorted, and diff agrees", () => {
  const answers = new Set();
  fc.assert(
    fc.property(tree, random, (value, numbers) => {
      const other = shuffled(value, numbers, 8);
      const isEqual = sortedText(value) === sortedText(other);
      answers.add(isEqual);
      expect(areValuesEqual(value, other, { ignoreOrder })).toBe(isEqual);
      expect(diff(other, value, { ignoreOrder }).length === 0).toBe(isEqual);
    }),
    { numRuns: 100 },
  );
  expect(answers.size).toBe(2);
});

test.each([
  ["a record", (items) => ({ items })],
  ["a Set", (items) => new Set([items])],
  ["a Map's value", (items) => new Map([["key", items]])],
  ["a Map's key", (items) => new Map([[items, 1]])],
  ["an error", (items) => new AggregateError(items, "failed")],
])("the order of an array in %s counts only without ignoreOrder, and its duplicates always do", (_, wrap) => {
  const [given, reordered, recounted] = ["aab", "baa", "abb"].map((text) => wrap(list(text)));
  expect(areValuesEqual(given, reordered)).toBe(false);
  expect(areValuesEqual(given, reordered, { ignoreOrder })).toBe(true);
  expect(areValuesEqual(given, recounted, { ignoreOrder })).toBe(false);
});

test.each([
  ["bytes in another order", Uint8Array.of(1, 2), Uint8Array.of(2, 1)],
  ["a key and its value, swapped", new Map([[[1], [2]]]), new Map([[[2], [1]]])],
  ["a parameter and its value, swapped", new URLSearchParams("a=b"), new URLSearchParams("b=a")],
  ["items that moved to another array", [list("ab"), list("c")], [list("a"), list("bc")]],
  ["an array and a Set", [1], new Set([1])],
  ["arrays that differ in a named property", Object.assign([1], { total: 1 }), Object.assign([1], { total: 2 })],
])("%s still differ", (_, expected, actual) => {
  expect(areValuesEqual(expected, actual, { ignoreOrder })).toBe(false);
});

test("fields take the option too, and diff names what is missing and what is extra", () => {
  expect(areFieldsEqual({ ids: [1, 2] }, { ids: [2, 1] }, { ignoreOrder })).toBe(true);
  expect(diff({ ids: [1, 1, 2] }, { ids: [2, 1, 3] }, { ignoreOrder })).toMatchObject([
    { path: "ids", message: "missing 1; extra 3" },
  ]);
  expect(() => diff(1, 1, { ignoreOrder: "yes" })).toThrow(/ignoreOrder.*yes/);
});

test("arrays that contain themselves are compared", () => {
  const [first, second, third] = [[1], [1], [2]];
  first.push(first);
  second.unshift(second);
  third.push(third);
  expect([second, third].map((other) => areValuesEqual(first, other, { ignoreOrder }))).toEqual([true, false]);
});

test.each([1, 2])("no pair is compared twice in nested arrays of %i items that differ at the bottom", (width) => {
  const nest = (leaf, depth) => (depth === 0 ? leaf : [nest(leaf, depth - 1), depth].slice(0, width));
  let calls = 0;
  const count = (_expected, _actual, _path) => void calls++;
  expect(areValuesEqual(nest("a", 16), nest("b", 16), { ignoreOrder, comparers: [count] })).toBe(false);
  expect(calls).toBeLessThanOrEqual(1 + 16 * width ** 2);
});
