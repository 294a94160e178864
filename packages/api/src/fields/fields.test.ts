import { Fields } from "@slf4t/api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyKey, fail } from "#testing/values";

test("Fields behave like a Map, and every earlier version stays as it was", () => {
  const pairs = fc.array(fc.tuple(anyKey, fc.integer()), { maxLength: 3 });
  const step = fc.record({ from: fc.nat(3), verb: fc.constantFrom("with", "withAll", "without", "read"), pairs });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
      const versions = [[Fields.empty(), new Map()]];
      for (const { from, verb, pairs } of steps) {
        let [fields, before] = versions.at(-1 - from) ?? versions[0];
        const map = new Map(before);
        if (verb === "withAll") fields = fields.withAll(pairs);
        for (const [key, value] of pairs) {
          if (verb === "read") expect([fields.has(key), fields.get(key)]).toEqual([map.has(key), map.get(key)]);
          else if (verb === "without") [fields] = [fields.without(key), map.delete(key)];
          else [fields] = [verb === "with" ? fields.with(key, value) : fields, map.set(key, value)];
        }
        versions.push([fields, map]);
      }
      for (const [fields, map] of versions) expect([fields.size, ...fields]).toEqual([map.size, ...map]);
    }),
    { numRuns: 100 },
  );
});

test("withAll copies its source", () => {
  const source = { a: 1 };
  const fields = Fields.empty().withAll(source);
  source.a = 2;
  expect(fields.toObject()).toEqual({ a: 1 });
});

test("__proto__ is a key like any other", () => {
  const object = Fields.empty().with("__proto__", { polluted: true }).toObject();
  expect([Object.keys(object), object.polluted]).toEqual([["__proto__"], undefined]);
});

test("sorted orders by key, and forEach takes the arguments of a Map's", () => {
  const seen = [];
  const fields = Fields.of({ b: [1], c: 2, a: 3 });
  fields.sorted().forEach((value, key) => void seen.push([key, value]));
  expect(seen).toEqual(Object.entries({ a: 3, b: [1], c: 2 }));
  expect(Object.keys(fields.sorted((a, b) => b.localeCompare(a)).toObject())).toEqual(["c", "b", "a"]);
});

test("a chain of 200,000 that is read at each step costs no stack", () => {
  let fields = Fields.empty();
  for (let index = 0; index < 200_000; index++) fields = fields.with(`k${index}`, fields.size);
  expect([fields.size, fields.get("k0"), fields.get("k199999")]).toEqual([200_000, 0, 199_999]);
});

test("a getter that throws costs only its own value", () => {
  const source = Object.defineProperty({ a: 1 }, "b", { get: fail, enumerable: true });
  expect(Fields.of(source).toObject()).toEqual({ a: 1, b: "[Threw: no]" });
});
