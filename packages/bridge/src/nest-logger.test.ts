import { getLogger, Level } from "@slf4t/api";
import { asNestLogger } from "@slf4t/api/bridge";
import { hookGlobally } from "@slf4t/recording";
import { expect, test } from "vitest";

const error = new TypeError("no\ncard");
const thrown = { name: "TypeError", message: "no\ncard", stack: error.stack };

test.each([
  ["a message", "log", ["m"], "nest", "m", {}],
  ["a context", "log", ["m", "Cats"], "Cats", "m", {}],
  ["fields and a context", "warn", ["m", { id: 1 }, "Cats"], "Cats", "m", { id: 1 }],
  ["fields as the message", "log", [{ id: 1 }, "Cats"], "Cats", "", { id: 1 }],
  ["several messages", "log", ["a", "b", 3, "Cats"], "Cats", "a b 3", {}],
  ["a function that gives the message", "log", [() => "m", "Cats"], "Cats", "m", {}],
  ["a class as the message", "log", [class Cat {}], "nest", "Cat", {}],
  ["the gap that Nest leaves for a stack", "error", ["m", undefined, "Cats"], "Cats", "m", {}],
  ["a context and no stack", "error", ["m", "Cats"], "Cats", "m", {}],
  ["a stack and no context", "error", ["m", error.stack], "nest", "m", { error: thrown }],
  ["a stack and a context", "error", ["m", error.stack, "Cats"], "Cats", "m", { error: thrown }],
  ["a stack at Fatal", "fatal", ["m", error.stack, "Cats"], "Cats", "m", { error: thrown }],
  ["a stack at Warn", "warn", ["m", error.stack, "Cats"], "Cats", "m", { error: thrown }],
  ["a stack and two contexts", "error", ["m", error.stack, "find", "Cats"], "Cats", "m find", { error: thrown }],
  ["a stack and then fields", "error", ["m", error.stack, { id: 1 }, "Cats"], "Cats", "m", { id: 1, error: thrown }],
  ["a record with a message", "log", [{ message: "m", id: 1 }, "Cats"], "Cats", "m", { id: 1 }],
  ["text in the place of a stack", "error", ["m", "why", "Cats"], "Cats", "m why", {}],
  ["an Error", "error", [error, undefined, "Cats"], "Cats", "no\ncard", { error: thrown }],
  ["a message and an Error", "error", ["m", error, "Cats"], "Cats", "m", { error: thrown }],
  ["an Error and its own stack", "error", [error, error.stack, "Cats"], "Cats", "no\ncard", { error: thrown }],
  ["a stack as the only argument", "error", [error.stack], "nest", error.stack, {}],
])("Nest's logger takes %s", (_, method, args, logger, message, fields) => {
  using logs = hookGlobally();
  asNestLogger()[method](...args);
  const events = logs.getAll().map((event) => {
    const { error, ...rest } = event.fields.toObject();
    const shown = error instanceof Error && { error: { name: error.name, message: error.message, stack: error.stack } };
    return { logger: event.logger, message: event.message, fields: { ...rest, ...(shown || (error && { error })) } };
  });
  expect(events).toEqual([{ logger, message, fields }]);
});

test("Nest's levels are ours, and a call with no context goes to the given logger", () => {
  using logs = hookGlobally({ level: "trace" });
  const nest = asNestLogger(getLogger("shop"));
  for (const method of [nest.verbose, nest.debug, nest.log, nest.warn, nest.error, nest.fatal]) method("m");
  expect(logs.getAllOf("shop").map(({ level }) => level)).toEqual(Object.values(Level));
});

test("asNestLogger refuses what is no logger", () => {
  expect(() => asNestLogger({ logger: "shop" })).toThrow("Invalid logger: an object. Use a logger of slf4t");
});
