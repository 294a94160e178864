import { getLogger, withProvider } from "@slf4t/api";
import { createLogger, DEFAULT_FIELD_KEYS, STANDARD_LEVELS } from "@slf4t/api/spi";
import { hookGlobally } from "@slf4t/recording";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";

test("a child adds its fields, keeps the name, and leaves its parent alone", () => {
  using logs = hookGlobally();
  const parent = getLogger("shop");
  parent
    .child({ a: 1, b: 1 })
    .child(new Map([["b", 2]]))
    .child(undefined)
    .info("m", { c: 3 });
  parent.info("m");
  expect(logs.getAll().map(({ logger, fields }) => [logger, fields.toObject()])).toEqual([
    ["shop", { a: 1, b: 2, c: 3 }],
    ["shop", {}],
  ]);
});

test("a provider whose own loggers have no child gains it, through getLogger and createLogger", () => {
  const written = [];
  const own = (name) => ({ name, isLevelEnabled: () => true, log: (event) => written.push(event.fields.toObject()) });
  const parts = { name: "own", levels: STANDARD_LEVELS, fieldKeys: DEFAULT_FIELD_KEYS };
  const provider = { ...parts, getLogger: own, getRootLogger: () => own("ROOT") };
  withProvider(provider, () => getLogger("shop").child({ a: 1 }).info("m"));
  createLogger(own("shop")).child({ b: 2 }).info("m");
  expect(written).toEqual([{ a: 1 }, { b: 2 }]);
});

test("pino's options for a child give one warning, and the fields still count", () => {
  using logs = hookGlobally();
  const warnings = consoleErrors();
  const parent = getLogger("shop");
  parent.child({ a: 1 }, undefined);
  expect(warnings).toEqual([]);
  for (const a of [1, 2]) parent.child({ a }, { redact: ["ssn"] }).info("m");
  expect(warnings).toEqual(["slf4t: child() ignores options. Use asPinoLogger()."]);
  expect(logs.getAll().map(({ fields }) => fields.get("a"))).toEqual([1, 2]);
});
