import { filtered, LogEvent } from "@slf4t/api";
import { areEventsEqual, eventEquality } from "@slf4t/api/equality";
import { expect, test } from "vitest";

const event = (parts) => LogEvent.of({ level: "info", message: "m", timestamp: 1, fields: { a: 1 }, ...parts });

test.each([{ level: "warn" }, { message: "x" }, { timestamp: 2 }, { logger: "x" }, { fields: {} }, { error: 1 }])(
  "%j makes events differ",
  (parts) => {
    expect([areEventsEqual(event(), event()), areEventsEqual(event(), event(parts))]).toEqual([true, false]);
  },
);

test("each side's deferred values are resolved with its own event", () => {
  const fields = { a: filtered(({ level }) => level) };
  expect(eventEquality.ignoringLevel().areEqual(event({ fields }), event({ fields, level: "warn" }))).toBe(false);
  expect(areEventsEqual(event({ fields }), event({ fields: { a: 3000 } }))).toBe(true);
});

test("a derived equality leaves the one before it unchanged", () => {
  const other = event({ level: "warn", timestamp: 2, fields: { a: 2 } });
  const loose = eventEquality.ignoringLevel().ignoringKeys("timestamp");
  const equalities = [
    loose.ignoringKeys("a"),
    loose.comparingValuesWith((key, a, b) => key === "a" || a === b),
    loose,
    eventEquality,
  ];
  expect(equalities.map((equality) => equality.areEqual(event(), other))).toEqual([true, true, false, false]);
});
