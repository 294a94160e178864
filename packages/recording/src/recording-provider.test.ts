import { setTimeout as sleep } from "node:timers/promises";
import { getLogger, LogEvent, log } from "@slf4t/api";
import { eventEquality } from "@slf4t/api/equality";
import { hookGlobally, match, RecordingLogger, RecordingProvider } from "@slf4t/recording";
import { expect, onTestFinished, test, vi } from "vitest";
import { nested } from "#testing/values";

const messages = (events) => events.map(({ message }) => message);

test("a logger taken before the hook is recorded, and none after it is disposed of", () => {
  const early = getLogger("early");
  using outer = hookGlobally();
  {
    using logs = hookGlobally();
    early.info("hello");
    expect(messages(logs.getAllOf("early"))).toEqual(["hello"]);
  }
  early.info("later");
  expect(messages(outer.getAll())).toEqual(["later"]);
});

test("events are read in the order logged, across loggers", () => {
  const logs = new RecordingProvider();
  using _ = logs.hookGlobally();
  for (const [index, name] of ["a", "ROOT", "a/b", "a"].entries()) getLogger(name).info(`${index}`);
  expect([logs.getAll(), logs.getAllRoot(), logs.getAllOf("a"), logs.filter({ logger: /^a/ })].map(messages)).toEqual([
    ["0", "1", "2", "3"],
    ["1"],
    ["0", "3"],
    ["0", "2", "3"],
  ]);
  expect(messages([logs.get(1), logs.get(-1), logs.find({ logger: "a/b" })])).toEqual(["1", "3", "2"]);
  expect(() => logs.get(4)).toThrow("There is no event at index 4: the record holds 4.");
});

test("a reset forgets events, and keeps held loggers working", () => {
  using logs = hookGlobally();
  const held = logs.getLogger("a");
  for (const logger of [held, log, getLogger("b")]) logger.info(logger.name);
  logs.reset("a");
  expect(messages(logs.getAll())).toEqual(["ROOT", "b"]);
  logs.resetRoot();
  expect(messages(logs.getAll())).toEqual(["b"]);
  logs.resetAll();
  held.info("again");
  expect(messages(logs.getAll())).toEqual(["again"]);
});

test("the record holds a value as it was when it was logged", () => {
  const logs = new RecordingLogger();
  const create = () => ({ items: [{ count: 1 }], tags: new Set(["a"]), at: new Date(0), bytes: Buffer.from("a") });
  const cart = create();
  const error = Object.assign(new Error("a"), { code: 1 });
  logs.info("m", error, { cart });
  cart.items[0].count++;
  cart.tags.clear();
  cart.at.setTime(5);
  cart.bytes.fill(0);
  error.code++;
  expect(logs.get(0).fields.get("cart")).toEqual(create());
  expect(logs.get(0).error).toMatchObject({ code: 1, stack: error.stack });
  expect(logs.get(0).error).toBeInstanceOf(Error);
});

test("an object that compares itself, or hides its state, is kept by reference", () => {
  const logs = new RecordingLogger();
  const fields = { own: { equals: () => true }, hidden: new WeakMap() };
  logs.info("m", fields);
  for (const [key, value] of logs.get(0).fields) expect(value).toBe(fields[key]);
});

test("contains compares the whole event, but for timestamp and logger", () => {
  using logs = hookGlobally();
  getLogger("a").warn("m", { a: 1, b: 2 });
  const event = LogEvent.of({ level: "warn", message: "m", fields: { a: 1 }, timestamp: 0 });
  expect(logs.contains(event.with("b", 2))).toBe(true);
  expect(logs.contains(event)).toBe(false);
  expect(logs.contains(event.withAll({ b: 2, timestamp: 1 }))).toBe(false);
  expect(logs.contains(event, eventEquality.ignoringKeys("timestamp", "logger", "b"))).toBe(true);
});

test("times counts, and a sequence allows gaps but no other order", () => {
  const logs = new RecordingLogger();
  for (const message of "abac") logs.info(message);
  const steps = (letters) => [...letters].map((message) => ({ message }));
  expect(logs.assertLogged({ message: "a" }, { times: 2 })).toBe(logs.get(0));
  expect(() => logs.assertLogged({ message: "a" }, { times: 1 })).toThrow("Expected 1 event, but found 2");
  expect(messages(logs.assertSequence(steps("aac")))).toEqual(["a", "a", "c"]);
  expect(() => logs.assertSequence(steps("cb"))).toThrow("step 2");
  expect(() => logs.assertSequence(steps("bb"))).toThrow("step 2");
});

test("waitFor sees earlier and later events", async () => {
  const logs = new RecordingLogger();
  logs.info("early");
  setTimeout(logs.info, 5, "late");
  expect(messages(await Promise.all(["early", "late"].map((message) => logs.waitFor({ message }))))).toEqual([
    "early",
    "late",
  ]);
});

test("waitFor fails with the record under fake timers, and its stack points at the caller", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const logs = new RecordingLogger();
  logs.info("other");
  const failure = await logs.waitFor({ message: "never" }, { timeout: 20 }).catch((error) => error);
  expect(failure.message).toMatch(/^Waited 20 ms\. No logged event matches "never".*Recorded:.*"other"/s);
  expect(/\n +at .*/.exec(failure.stack)[0]).toContain("recording-provider.test.ts");
});

test("run gives each of two overlapping scopes its own events", async () => {
  const recorders = [new RecordingProvider(), new RecordingProvider()];
  await Promise.all(recorders.map((logs, index) => logs.run(async () => log.info(await sleep(2 - index, `${index}`)))));
  expect(recorders.map((logs) => messages(logs.getAll()))).toEqual([["0"], ["1"]]);
});

test("past maxEvents nothing answers from the partial record, until a reset", () => {
  const logs = new RecordingLogger({ maxEvents: 2 });
  for (const message of "abc") logs.info(message);
  for (const read of [logs.getAll, () => logs.assertNotLogged({ message: "c" }), () => logs.assertLogged({})]) {
    expect(read).toThrow("The record is incomplete: 3 events were logged, and the limit is 2.");
  }
  logs.resetAll();
  expect(logs.getAll()).toEqual([]);
});

test("past 1,000 levels an assertion fails with a clear message, whichever answer it wants", () => {
  const logs = new RecordingLogger();
  logs.info("m", { deep: nested(100_000) });
  for (const deep of [nested(100_000), match.not(nested(100_000))]) {
    expect(() => logs.assertLogged({ fields: { deep } })).toThrow("more than 1,000 levels");
    expect(() => logs.assertNotLogged({ fields: { deep } })).toThrow("more than 1,000 levels");
  }
  expect(() => logs.assertNotLogged({ text: "secret" })).toThrow("more than 1,000 levels");
});
