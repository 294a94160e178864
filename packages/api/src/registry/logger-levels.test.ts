import {
  flush,
  getLevel,
  getLogger,
  getLoggerNames,
  getProvider,
  Level,
  levelName,
  log,
  setLevel,
  setProvider,
  withProvider,
} from "@slf4t/api";
import { createLogger, createProviderFacade, DEFAULT_FIELD_KEYS, STANDARD_LEVELS } from "@slf4t/api/spi";
import { withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { afterEach, expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";

afterEach(() => void setProvider(undefined));

function native(options = {}) {
  const lines = [];
  const provider = new NativeProvider({
    format: "json",
    output: { write: (text) => lines.push(`${text}`) },
    ...options,
  });
  return {
    provider,
    messages: () =>
      lines
        .join("")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line).message),
  };
}

/** A provider with nothing but what the interface requires, and `extra`. */
function minimal(lowest, extra = {}) {
  const loggerFor = (name) => createLogger({ name, isLevelEnabled: (level) => level >= lowest, log() {} });
  const parts = { name: "minimal", levels: STANDARD_LEVELS, fieldKeys: DEFAULT_FIELD_KEYS };
  return { ...parts, getLogger: loggerFor, getRootLogger: () => loggerFor("ROOT"), ...extra };
}

test("a level that is set through a name or a logger covers the loggers below, until it is null again", () => {
  const { provider, messages } = native();
  setProvider(provider);
  const pool = getLogger("shop/db/pool").child({ id: 1 });
  setLevel("shop/db", "debug");
  pool.debug("shown");
  expect([getLevel(pool), getLevel("shop"), getLevel(log)]).toEqual([Level.Debug, Level.Info, Level.Info]);
  setLevel(pool, "off");
  pool.fatal("hidden");
  expect(levelName(getLevel(pool))).toBe("OFF");
  setLevel(pool, null);
  setLevel("shop/db", null);
  setLevel("", "warn");
  expect(getLevel(pool)).toBe(Level.Warn);
  expect(messages()).toEqual(["shown"]);
});

test("the name of a provider's level is OFF once it is off, and can be set again", () => {
  const { provider } = native();
  provider.level = "off";
  provider.setLevel("shop", levelName(provider.level));
  expect([levelName(provider.level), provider.getLevel("shop")]).toEqual(["OFF", Infinity]);
});

test("levels are those of the scope's provider, also behind a facade", () => {
  const [outer, inner] = [native().provider, native({ customLevels: { notice: 3500 } }).provider];
  setProvider(outer);
  withProvider(
    createProviderFacade(() => inner),
    () => setLevel("shop", "notice"),
  );
  expect([getLevel("shop"), inner.getLevel("shop")]).toEqual([Level.Info, 3500]);
});

test("the fallback has levels too, which a later provider does not take over", async () => {
  const lines = consoleErrors();
  const logger = getLogger("lib/a");
  expect(getLevel(logger)).toBe(Level.Info);
  setLevel("lib", "debug");
  logger.debug("shown");
  getLogger("other").debug("hidden");
  expect([getLevel(logger), withProvider(native().provider, () => getLevel(logger))]).toEqual([
    Level.Debug,
    Level.Info,
  ]);
  setLevel("lib", null);
  logger.debug("hidden");
  await flush();
  expect(lines.map((line) => JSON.parse(line).message)).toEqual(["shown"]);
});

test("a provider without getLevel is asked which levels are enabled, whatever a backlog holds", () => {
  setProvider(minimal(Level.Warn));
  expect([getLevel("a"), withBacklog({}, () => getLevel(log))]).toEqual([Level.Warn, Level.Warn]);
  setProvider(minimal(Infinity));
  expect(getLevel("a")).toBe(Infinity);
});

test.each([
  ["no setLevel", {}],
  ["a setLevel that takes no name", { setLevel: (level) => expect.unreachable(level) }],
])("setLevel on a provider with %s says what is missing", (_, extra) => {
  setProvider(minimal(Level.Info, extra));
  expect(() => setLevel("a", "debug")).toThrow(/"minimal" cannot change levels.*setLevel\(name, level\)/);
});

test("a bad argument throws, and names the way out", () => {
  expect(() => setLevel("debug")).toThrow('setLevel("ROOT", level)');
  expect(() => setLevel("a", "loud")).toThrow('Unknown level "loud"');
  expect(() => getLevel(undefined)).toThrow("Invalid logger: undefined. Use a logger or its name");
  expect(() => getLevel(getProvider())).toThrow("Invalid logger: an object");
});

test("flush writes what a buffered provider holds", async () => {
  const { provider, messages } = native({ buffered: true });
  setProvider(provider);
  log.info("held");
  expect(messages()).toEqual([]);
  const flushed = flush();
  expect(messages()).toEqual(["held"]);
  await flushed;
});

test("flush waits for a provider's promise, rejects with its failure, and resolves if it has no flush", async () => {
  const steps = [];
  const slowly = () => new Promise((done) => setTimeout(() => done(steps.push("written")), 5));
  expect(await withProvider(minimal(Level.Info, { flush: slowly }), flush)).toBeUndefined();
  expect(steps).toEqual(["written"]);
  const failing = minimal(Level.Info, { flush: () => JSON.parse("{") });
  await expect(withProvider(failing, flush)).rejects.toThrow(SyntaxError);
  await expect(withProvider(minimal(Level.Info), flush)).resolves.toBeUndefined();
});

test("getLoggerNames lists each name once, sorted, and stops growing at 10,000", () => {
  for (const name of ["names/b", "names/a", "names/b"]) getLogger(name);
  native().provider.getLogger("names/c");
  expect(getLoggerNames().filter((name) => /^(names|ROOT)/.test(name))).toEqual([
    "ROOT",
    "names/a",
    "names/b",
    "names/c",
  ]);
  for (let id = 0; id < 10_001; id++) getLogger(`request/${id}`);
  expect(getLoggerNames()).toHaveLength(10_000);
});
