import { LogEvent, log, withProvider } from "@slf4t/api";
import { createLogger, DEFAULT_FIELD_KEYS, STANDARD_LEVELS } from "@slf4t/api/spi";
import { withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider } from "@slf4t/pino";
import fc from "fast-check";
import pino from "pino";
import { describe, expect, test } from "vitest";

const SECRET = "Zq7Xw9Kv3Jp5Yb8Rm2";

/** A provider of a user's, which hands each event to `inner` through `handOn`. */
function wrap(inner, handOn) {
  const getLogger = (name) => {
    const next = inner.getLogger(name);
    return createLogger({ name, isLevelEnabled: (level) => next.isLevelEnabled(level), log: (e) => handOn(next, e) });
  };
  const getRootLogger = () => getLogger("ROOT");
  return { name: "wrapper", levels: STANDARD_LEVELS, fieldKeys: DEFAULT_FIELD_KEYS, getLogger, getRootLogger };
}

const WAYS = {
  "spreads the event": (change) => (next, event) => next.log(LogEvent.of({ ...event, message: change(event.message) })),
  "builds a new event":
    (change) =>
    (next, { level, message }) =>
      next.log(LogEvent.of({ level, message: change(message) })),
  "makes a log call": (change) => (next, event) => next.warn(change(event.message)),
};

describe.each([
  ["native", (write) => new NativeProvider({ output: { write }, redact: ["token"] })],
  ["PinoProvider", (write) => new PinoProvider(pino({}, { write }), { redact: ["token"] })],
  ["pino's own redact", (write) => new PinoProvider(pino({ redact: ["token"] }, { write }))],
])("with %s behind a provider that", (_, create) => {
  describe.each(Object.entries(WAYS))("%s", (_, way) => {
    function messagesOf(change, call = () => log.infof("paid %o", { id: 7, token: SECRET })) {
      const lines = [];
      const inner = create((line) => lines.push(JSON.parse(line)));
      withProvider(wrap(inner, way(change)), call);
      return lines.map((line) => line.message ?? line.msg);
    }

    test("a message that is passed on or quoted whole is redacted as usual", () => {
      expect(messagesOf((text) => text)).toEqual(["paid { id: 7, token: '[Redacted]' }"]);
      expect(messagesOf((text) => `<${text}>`)).toEqual(["<paid { id: 7, token: '[Redacted]' }>"]);
    });

    test("a shortened message loses what it has of the secret", () => {
      expect(messagesOf((text) => text.slice(0, 30))).toEqual(["paid { id: 7, token[Redacted]"]);
    });

    test("a message that has nothing of the secret stays as it is", () => {
      expect(messagesOf((text) => text.slice(0, 12))).toEqual(["paid { id: 7"]);
      expect(messagesOf(() => "a payment was made")).toEqual(["a payment was made"]);
    });

    test("no cut, change of case or escaping brings four characters of the secret through", () => {
      const changes = [(text) => text, (text) => text.toUpperCase(), JSON.stringify, encodeURIComponent];
      fc.assert(
        fc.property(fc.nat(45), fc.nat(45), fc.constantFrom(...changes), (start, length, change) => {
          const [message] = messagesOf((text) => change(text.slice(start, start + length)));
          for (let at = 0; at + 4 <= SECRET.length; at++) {
            expect(message.toLowerCase()).not.toContain(SECRET.slice(at, at + 4).toLowerCase());
          }
        }),
        { numRuns: 50 },
      );
    });

    test("the same holds for an event that a backlog has held", () => {
      const call = () =>
        withBacklog({}, () => {
          log.debugf("paid %o", { id: 7, token: SECRET });
          log.error("failed");
        });
      expect(messagesOf((text) => text.slice(0, 30), call)).toEqual(["paid { id: 7, token[Redacted]", "failed"]);
    });
  });
});
