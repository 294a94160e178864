import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Level, LogEvent, lazy, withContext } from "@slf4t/api";
import { PinoProvider } from "@slf4t/pino";
import fc from "fast-check";
import pino from "pino";
import { prettyFactory } from "pino-pretty";
import { expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";
import { anyFields, anyText } from "#testing/values";

function through(options = {}, ownOptions = {}) {
  const lines = [];
  const logger = pino({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(line) });
  const provider = new PinoProvider(logger, ownOptions);
  return {
    lines,
    logger,
    provider,
    log: provider.getLogger("shop"),
    read: () => lines.map((line) => JSON.parse(line)),
  };
}

test("a line has pino's level, msg and err, and pino-pretty reads it as usual", () => {
  const { lines, log, read } = through();
  log.error("failed %s", new TypeError("boom"), { orderId: 17 });
  expect(read()).toEqual([
    {
      level: 50,
      logger: "shop",
      orderId: 17,
      err: { type: "TypeError", name: "TypeError", message: "boom", stack: expect.any(String) },
      msg: "failed %s",
    },
  ]);
  expect(prettyFactory({ colorize: false })(lines[0])).toMatch(
    /^ERROR: failed %s\n.*orderId: 17.*"stack":\n +TypeError: boom\n +at /s,
  );
});

test("custom keys are followed, and no field takes the place of one or of a binding", () => {
  const formatters = { level: (severity) => ({ severity }) };
  const { log, read } = through({ messageKey: "text", errorKey: "failure", base: { pid: 1 }, formatters });
  log.warn("m", new Error("boom"), { text: "a", severity: "b", pid: "c", logger: "d" });
  expect(read()).toMatchObject([{ severity: "warn", text: "m", pid: 1, logger: "shop", failure: { message: "boom" } }]);
  expect(read()).toMatchObject([{ _text: "a", _severity: "b", _pid: "c", _logger: "d" }]);
});

test("the user's serializers see the original values, once", () => {
  const seen = [];
  const note = (value) => seen.push(value) && { id: 1n };
  const { log, read } = through({ serializers: { user: note, err: note } });
  const [user, error] = [new Map(), new Error("boom")];
  log
    .with(
      "user",
      lazy(() => user),
    )
    .info("m", error);
  expect(seen.map((value, index) => value === [user, error][index])).toEqual([true, true]);
  expect(read()).toMatchObject([{ user: { id: "1" }, err: { id: "1" } }]);
});

test("the user's redaction holds for bound and call fields, and changes none of the caller's objects", () => {
  const { log, read } = through({ redact: ["token", "user.password", "err.secret"] });
  const user = Object.freeze({ password: "s" });
  const child = log.with("token", "s");
  for (let run = 0; run < 3; run++) child.info("m", Object.assign(new Error("a"), { secret: "s" }), { user });
  const masked = { token: "[Redacted]", user: { password: "[Redacted]" }, err: { secret: "[Redacted]" } };
  expect(read()).toMatchObject([masked, masked, masked]);
});

test("a later change of pino's level is followed, also by children", () => {
  const { log, logger, read } = through();
  const child = log.with("a", 1);
  for (const level of ["info", "info", "debug", "silent", "error", "trace"]) {
    logger.level = level;
    child.debug(level);
    child.info(level);
  }
  expect(
    read()
      .map(({ level, msg }) => `${msg} ${level}`)
      .join(),
  ).toBe("info 30,info 30,debug 20,debug 30,trace 20,trace 30");
});

test("pino's custom levels keep their place among ours", () => {
  const { log, provider, read } = through({ customLevels: { notice: 35 } });
  log.log(log.newEvent("notice", { message: "m" }));
  log.log(log.newEvent(Level.Warn + 1, { message: "m" }));
  expect([provider.levels.notice, read().map(({ level }) => level)]).toEqual([3500, [35, 40]]);
});

test("a mixin and nestedKey work", () => {
  const { log, read } = through({ nestedKey: "data", mixin: () => ({ mixed: true }) });
  const child = log.with("a", 1);
  for (let run = 0; run < 3; run++) child.info("m", { level: 2 });
  expect(read()[2]).toEqual({ level: 30, logger: "shop", msg: "m", data: { mixed: true, a: 1, level: 2 } });
});

test("lines go through the user's transport", async () => {
  const destination = join(tempFolder(), "app.log");
  const transport = pino.transport({ target: "pino/file", options: { destination } });
  await once(transport, "ready");
  new PinoProvider(pino(transport)).getLogger("shop").warn("m", { a: 1n });
  transport.end();
  await once(transport, "close");
  expect(JSON.parse(readFileSync(destination, "utf8"))).toMatchObject({ level: 40, logger: "shop", a: "1", msg: "m" });
});

test("what is no pino logger is refused", () => {
  expect(() => new PinoProvider(pino)).toThrow("Invalid pino logger: a function. Use what pino() returns.");
});

test("a line has the event's own time, and a time function of the user's is kept", () => {
  const event = LogEvent.of({ level: "info", timestamp: 5 });
  const times = [true, () => ',"time":"mine"'].map((timestamp) => {
    const { log, read } = through({ timestamp });
    log.log(event);
    return read()[0].time;
  });
  expect(times).toEqual([5, "mine"]);
});

test("the way that skips copying writes what the plain value rules define", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const plain = fc.record({ value: fc.dictionary(fc.constantFrom("a", "b", "error"), fc.jsonValue({ maxDepth: 1 })) });
  const fields = fc.oneof(plain, anyFields);
  fc.assert(
    fc.property(fields, fields, anyText, ({ value: bound }, { value: own }, message) => {
      // Any redaction, also one that masks nothing, makes every event take the plain way.
      const [quick, slow] = [[], ["masks-nothing"]].map((redact) => {
        const { log, read } = through({ timestamp: true }, { redact });
        const parent = log.withAll(bound);
        for (const each of [parent, parent, parent, parent.without("a"), parent.withAll(own)]) {
          each.info(message, own);
          withContext(own, () => each.info(message));
        }
        return read();
      });
      expect(quick).toEqual(slow);
    }),
  );
});
