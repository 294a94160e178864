import { match, RecordingLogger } from "@slf4t/recording";
import { expect, test } from "vitest";

const deep = (value) => match.unordered(value, { deep: true });

function isFound(wanted, value, options) {
  const logs = new RecordingLogger(options);
  logs.info("m", { value });
  return logs.find({ fields: { value: wanted } }) !== undefined;
}

test.each([
  ["nested arrays", [[1, 2], 3], [3, [2, 1]], [3, [2, 2]]],
  ["a record", { ids: [1, 1, 2] }, { ids: [2, 1, 1] }, { ids: [2, 2, 1] }],
  ["a Map", new Map([["ids", [1, 2]]]), new Map([["ids", [2, 1]]]), new Map([["ids", [2]]])],
  ["a Set", new Set([[1, 2]]), [[2, 1]], [[2, 3]]],
  ["a primitive", 1, 1, 2],
  ["matchers that compete for an item", { ids: [match.gt(0), 1] }, { ids: [1, 2] }, { ids: [2, 2] }],
  ["a RegExp", { tags: [/^a/, "ab"] }, { tags: ["ab", "ac"] }, { tags: ["ab", "b"] }],
  ["a partial record", match.partial({ ids: [1, 2] }), { ids: [2, 1], total: 2 }, { ids: [2], total: 1 }],
  ["bytes, which keep their order", Uint8Array.of(1, 2), Uint8Array.of(1, 2), Uint8Array.of(2, 1)],
])("a deep unordered takes %s", (_, wanted, good, bad) => {
  for (const strict of [false, true]) {
    expect([good, bad].map((value) => isFound(deep(wanted), value, { strict }))).toEqual([true, false]);
  }
});

test("order still counts inside a shallow unordered, and beside a deep one", () => {
  expect(isFound(match.unordered([[1, 2]]), [[2, 1]])).toBe(false);
  const [wanted, logged] = [{ ids: [1, 2] }, { ids: [2, 1] }];
  expect(isFound({ a: deep(wanted), b: wanted }, { a: logged, b: logged })).toBe(false);
  expect(isFound({ b: match.not(wanted), a: deep(wanted) }, { a: logged, b: logged })).toBe(true);
});

test("a deep unordered works in the runner's toEqual, and shows its option", () => {
  expect({ ids: [2, 1] }).toEqual(deep({ ids: [1, 2] }));
  expect({ ids: [2, 2] }).not.toEqual(deep({ ids: [1, 2] }));
  expect(String(deep([1]))).toBe("match.unordered([1], { deep: true })");
});

test.each([
  [{ ids: [] }, undefined, "pass { deep: true }"],
  [[], { deep: "yes" }, "deep"],
  [[], { depth: 2 }, "depth"],
])("unordered(%j, %j) throws at once", (value, options, message) => {
  expect(() => match.unordered(value, options)).toThrow(message);
});
