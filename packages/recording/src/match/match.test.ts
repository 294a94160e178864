import { diff } from "@slf4t/api/equality";
import { match } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fail } from "#testing/values";

const at = (time) => new Date(time);

test.each([
  [match.anything(), [null, 0, ""], [undefined]],
  [match.absent(), [undefined], [null]],
  [match.empty(), ["", [], {}, new Map(), new Set(), Buffer.alloc(0), null], [0, false, " ", [undefined], undefined]],
  [match.notEmpty(), ["a", [0], { a: 1 }, new Set([1])], ["", {}, null, 1]],
  [match.equal({ a: [1] }), [{ a: [1] }], [{ a: [1], b: 2 }]],
  [match.not(match.gt(1)), [1], [2]],
  [match.allOf(match.gt(1), match.lt(3)), [2], [1, 3]],
  [match.anyOf(1, { a: match.gt(1) }), [1, { a: 2 }], [2, { a: 1 }]],
  [match.lt(2), [1, 1n], [2, Number.NaN, "1", null, at(1)]],
  [match.lte(2n), [2, 2n], [2.5]],
  [match.gt(at(1)), [at(2)], [at(1), 2, at(Number.NaN)]],
  [match.gte(2 ** 53), [2n ** 53n], [2n ** 53n - 1n]],
  [match.between(1, 3), [1, 3n], [0, 3.1]],
  [match.closeTo(1, 0.1), [1.1, 0.9], [1.11, Infinity]],
  [match.closeTo(2n ** 70n, 1), [2n ** 70n + 1n], [2n ** 70n + 2n]],
  [match.closeTo(at(1000), 5), [at(1005)], [at(1006), 1000]],
  [match.withinPercent(-200, 10), [-180, -220n], [-179, 200]],
  [match.withinPercent(10n ** 30n, 1), [101n * 10n ** 28n], [101n * 10n ** 28n + 1n]],
  [match.regex(/^1/g), ["1", "1"], ["21", 1]],
  [match.contains("b"), ["abc", ["b"], new Set(["b"])], ["a", ["abc"], { b: 1 }]],
  [match.contains({ a: match.gt(1) }), [[{ a: 1 }, { a: 2 }]], [[{ a: 1 }]]],
  [match.length(match.gt(1)), ["ab", [1, 2], { a: 1, b: 2 }], ["a", 22]],
  [match.unordered([match.gt(0), 1]), [[1, 2], new Set([2, 1])], [[2, 2], [1], [1, 2, 3], "12"]],
  [match.unordered([match.unordered([1, 2]), 3]), [[3, [2, 1]]], [[3, [2, 2]]]],
  [match.partial({ a: match.partial({ b: 1 }) }), [{ a: { b: 1, c: 2 }, d: 3 }], [{ a: { b: 2 } }, {}, null]],
  [match.instanceOf(Error), [new TypeError("a")], [{ name: "Error" }, "Error"]],
  [match.satisfies((value) => value.isOk), [{ isOk: true }], [{}, null]],
])("%s", (matcher, good, bad) => {
  for (const value of good) expect(diff(matcher, value)).toEqual([]);
  for (const value of bad) expect(diff(matcher, value)).not.toEqual([]);
  expect([...good, ...bad].map((value) => matcher.asymmetricMatch(value))).toEqual([
    ...good.map(() => true),
    ...bad.map(() => false),
  ]);
});

test.each([
  [match.unordered([1, 1, 2]), [1, 2, 2], "missing 1; extra 2"],
  [match.gt(3), "4", 'expected match.gt(3), got "4" (not a number or a BigInt)'],
  [match.regex(/a/), 1, "expected match.regex(/a/), got 1 (not a string)"],
  [match.length(2), [1], "expected match.length(2), got [1] (its length is 1)"],
  [match.satisfies(fail, "is fine"), 1, "expected match.satisfies(is fine), got 1 (it threw: no)"],
  [match.satisfies(async () => true, "later"), 1, "expected match.satisfies(later), got 1 (it returned a promise)"],
])("%s says why it fails", (matcher, value, message) => {
  expect(diff(matcher, value).map((difference) => difference.message)).toEqual([message]);
});

test.each([
  () => match.gt("3"),
  () => match.lt(Number.NaN),
  () => match.between(3, 1),
  () => match.between(1, at(3)),
  () => match.closeTo(1, -1),
  () => match.withinPercent(1),
  () => match.regex(1),
  () => match.length(-1),
  () => match.unordered("ab"),
  () => match.partial([1]),
  () => match.instanceOf("Error"),
  () => match.satisfies(true),
  () => match.allOf(),
  () => match.anyOf(),
  () => match.not(),
  () => match.contains(),
])("%s throws at once", (build) => {
  expect(build).toThrow(/^Invalid argument of match\.\w+: .+\. Use .+\.$/);
});

test("our matchers work in the runner's toEqual", () => {
  expect({ a: 4, b: [2, 1] }).toEqual({ a: match.gt(3), b: match.unordered([1, 2]) });
  expect({ a: 3 }).not.toEqual({ a: match.gt(3) });
});

test("unordered matches exactly where some order does", () => {
  const item = fc.nat(3);
  const wanted = fc.oneof(
    item,
    item.map(match.gte),
    item.map(match.lte),
    fc.tuple(item, item).map((two) => match.anyOf(...two)),
  );
  const fits = ([first, ...rest], items) =>
    first === undefined ||
    items.some((each, index) => diff(first, each).length === 0 && fits(rest, items.toSpliced(index, 1)));
  fc.assert(
    fc.property(fc.array(fc.tuple(wanted, item), { maxLength: 6 }), (pairs) => {
      const [expected, actual] = [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
      return match.unordered(expected).asymmetricMatch(actual) === fits(expected, actual);
    }),
    { numRuns: 2000 },
  );
});
