import { Level, levelName, parseLevel } from "@slf4t/api";
import { RecordingProvider } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText } from "#testing/values";

test("the standard levels have their values and names", () => {
  expect(Level).toEqual({ Trace: 1000, Debug: 2000, Info: 3000, Warn: 4000, Error: 5000, Fatal: 6000 });
  expect([Level.Warn, "trace", 3500].map((level) => levelName(level))).toEqual(["WARN", "TRACE", "3500"]);
});

test.each(["debug", "DEBUG", '"debug"', "'Debug'", "debug ", "debug\r", "2000", 2000])("%j is Debug", (given) => {
  expect(parseLevel(given)).toBe(Level.Debug);
});

test("warning is Warn", () => {
  expect(parseLevel("WARNING")).toBe(Level.Warn);
});

test.each(["loud", "", "constructor", "__proto__", 30, 3000.5, Number.NaN, undefined, null])(
  "%j is refused, with the choices",
  (given) => {
    expect(() => parseLevel(given)).toThrow(`Unknown level "${given}". Use trace, debug, info, warn, error or fatal.`);
  },
);

test("any text is a level or a clear error", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      try {
        return Number.isInteger(parseLevel(text));
      } catch (thrown) {
        return thrown.message.startsWith(`Unknown level "${text}". Use trace`);
      }
    }),
  );
});

test("the nearest ancestor's level decides, and names nest only at a slash", () => {
  const provider = new RecordingProvider({ level: "warn", levels: { shop: "info", "shop/db": "trace" } });
  const names = ["other", "shopping", "shop", "shop/dbx", "shop/db/pool"];
  expect(names.map((name) => levelName(provider.getLevel(name)))).toEqual(["WARN", "WARN", "INFO", "INFO", "TRACE"]);
});

test("children follow a level that is changed after they were made", () => {
  const provider = new RecordingProvider();
  const child = provider.getLogger("shop/db").with("a", 1);
  const seen = [child.isDebugEnabled()];
  provider.level = "debug";
  seen.push(child.isDebugEnabled());
  provider.setLevel("shop", "off");
  seen.push(child.isFatalEnabled());
  provider.setLevel("shop", null);
  seen.push(child.isDebugEnabled());
  expect(seen).toEqual([false, true, false, true]);
});

test("a provider may name more levels", () => {
  const provider = new RecordingProvider({ customLevels: { notice: 3500 }, level: "notice" });
  const log = provider.getRootLogger();
  log.info("below");
  log.log(log.newEvent("notice", { message: "noticed" }));
  expect(provider.getAll()).toMatchObject([{ level: 3500, message: "noticed" }]);
  expect(() => log.isLevelEnabled("loud")).toThrow("info, notice, warn");
});

test.each([
  [{ level: "loud" }, 'Unknown level "loud". Use trace'],
  [{ levels: { db: "loud" } }, 'Unknown level "loud" in levels["db"]'],
  [{ levels: "debug" }, 'Invalid levels: "debug"'],
  [{ customLevels: { info: 1 } }, 'Invalid name in customLevels: "info"'],
  [{ customLevels: { notice: 35 } }, "Invalid customLevels.notice: 35"],
])("the option %j throws", (options, message) => {
  expect(() => new RecordingProvider(options)).toThrow(message);
});
