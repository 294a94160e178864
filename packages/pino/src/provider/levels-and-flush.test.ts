import { createWriteStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { flush, getLevel, getLogger, Level, setLevel, withProvider } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { asPinoLogger, PinoProvider } from "@slf4t/pino";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "#testing/temp-folder";

function through(options = {}, ownOptions = {}) {
  const lines = [];
  const logger = pino({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(JSON.parse(line)) });
  return { lines, logger, provider: new PinoProvider(logger, ownOptions) };
}

test("a level that is set by name covers the loggers below, even under pino's level, until it is null", () => {
  const { lines, logger, provider } = through();
  withProvider(provider, () => {
    const pool = getLogger("shop/db/pool").child({ id: 1 });
    setLevel("shop/db", "debug");
    pool.debug("written");
    getLogger("shop").debug("dropped");
    expect([getLevel(pool), getLevel("shop"), logger.level]).toEqual([Level.Debug, Level.Info, "info"]);
    setLevel("shop/db", "off");
    pool.error("dropped");
    setLevel("shop/db", null);
    logger.level = "warn";
    pool.info("dropped");
    expect(getLevel(pool)).toBe(Level.Warn);
    expect(() => setLevel("shop", "loud")).toThrow("loud");
  });
  expect(lines).toEqual([{ level: 20, logger: "shop/db/pool", id: 1, msg: "written" }]);
});

test.each([
  ["debug", "debug", Level.Debug],
  ["notice", "notice", 3500],
  [3700, "warn", Level.Warn],
  ["off", "silent", Infinity],
  [null, "info", Level.Info],
])("the root's level %s sets pino's to %s", (level, name, inForce) => {
  const { logger, provider } = through({ customLevels: { notice: 35 } });
  withProvider(provider, () => {
    setLevel("ROOT", level);
    expect([logger.level, getLevel("shop")]).toEqual([name, inForce]);
  });
});

test("asPinoLogger follows setLevel, and keeps the fields of a child", () => {
  const { lines, provider } = through();
  withProvider(provider, () => {
    const facade = asPinoLogger(getLogger("http").child({ a: 1 })).child({ b: 2 });
    setLevel("http", "trace");
    expect(facade.level).toBe("trace");
    facade.trace("m");
  });
  expect(lines).toEqual([{ level: 10, logger: "http", a: 1, b: 2, msg: "m" }]);
});

const buffered = (dest) => pino.destination({ dest, sync: false, minLength: 4096 });
const unbuffered = (dest) => pino.destination({ dest, sync: false });

test.each(
  Object.entries({
    "a buffered destination": [buffered],
    "an asynchronous destination": [unbuffered],
    "a stream of Node's": [createWriteStream],
    "a multistream": [buffered, (stream) => pino.multistream([{ stream }])],
  }),
)("flush waits for %s", async (_, [create, wrap = (stream) => stream]) => {
  const path = join(tempFolder(), "app.log");
  const stream = create(path);
  onTestFinished(() => void stream.end());
  await withProvider(new PinoProvider(pino({}, wrap(stream))), async () => {
    for (const message of ["first", "last"]) getLogger("shop").info(message);
    await flush();
    expect(readFileSync(path, "utf8")).toMatch(/first.*\n.*last/);
    const facade = asPinoLogger(getLogger("shop"));
    facade.info("again");
    expect(await new Promise((resolve) => facade.flush(() => resolve(readFileSync(path, "utf8"))))).toContain("again");
    await flush();
  });
});

test.each([
  ["nothing else", {}, {}],
  ["a mixin", { mixin: () => ({}) }, {}],
  ["pino's path through err", { redact: ["err.token"] }, {}, "[Redacted]"],
  ["pino's path through its key", { redact: ["failure.token"] }, {}, "[Redacted]"],
  ["the provider's path", {}, { redact: ["err.token"] }, "[Redacted]"],
  ["a serializer for err", { serializers: { err: ({ message }) => ({ message, token: 0 }) } }, {}, 0],
  ["a serializer for its key", { serializers: { failure: ({ message }) => ({ message, token: 0 }) } }, {}, 0],
])("an Error under err is written under pino's errorKey, with %s", (_, options, ownOptions, token = 1) => {
  const { lines, provider } = through({ errorKey: "failure", ...options }, ownOptions);
  provider.getRootLogger().error({ err: Object.assign(new Error("boom"), { token: 1 }) }, "m");
  expect(lines).toEqual([{ level: 50, failure: expect.objectContaining({ message: "boom", token }), msg: "m" }]);
});

test("err keeps its key beside an error, and if it is no Error", () => {
  const { lines, provider } = through({ errorKey: "failure" });
  provider.getRootLogger().error("m", new Error("a"), { err: new Error("b") });
  provider.getRootLogger().error("m", { err: "text" });
  expect(lines).toMatchObject([{ failure: { message: "a" }, err: { message: "b" } }, { err: "text" }]);
});

test("asPinoLogger has a method and an entry in levels for each custom level of the provider", () => {
  const { lines, provider } = through({ customLevels: { notice: 35 }, level: "notice" });
  const facade = asPinoLogger(provider.getRootLogger());
  facade.child({ a: 1 }).notice("m");
  expect(lines).toEqual([{ level: 35, a: 1, msg: "m" }]);
  expect([facade.level, facade.levels.values.notice, facade.levels.labels[35]]).toEqual(["notice", 35, "notice"]);
  expect(facade.customLevels).toEqual({ notice: 35 });
});

test("a provider's level gives way to an option's, and to a member of pino's interface", () => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line).level) };
  const log = new NativeProvider({ output, customLevels: { notice: 3500, audit: 4500, child: 5500 } }).getRootLogger();
  const child = asPinoLogger(log).child({}, { customLevels: { notice: 35, alert: 45 } });
  child.notice("m");
  child.alert("m");
  expect(lines).toEqual(["NOTICE", "AUDIT"]);
  expect(child.customLevels).toEqual({ notice: 35, alert: 45 });
  expect(asPinoLogger(log, { customLevels: { only: 30 }, useOnlyCustomLevels: true }).levels.values).toEqual({
    only: 30,
  });
});

test("flush waits for a transport's worker", async () => {
  const destination = join(tempFolder(), "app.log");
  const transport = pino.transport({ target: "pino/file", options: { destination } });
  onTestFinished(() => void transport.end());
  await withProvider(new PinoProvider(pino(transport)), async () => {
    getLogger("shop").info("last");
    await flush();
  });
  expect(readFileSync(destination, "utf8")).toContain("last");
});
