import { format } from "node:util";
import { EXCLUDE, filtered, ignoreLevels, lazy, lazyFormat, requireMaximalLevel } from "@slf4t/api";
import { RecordingLogger } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { anyText, fail } from "#testing/values";

test("a lazy value runs once for each event, also where it stands twice and nested", () => {
  const log = new RecordingLogger();
  let runs = 0;
  const count = lazy(() => ++runs);
  const child = log.withAll({ a: count, b: { inner: [count] } });
  child.debug("disabled");
  child.info("first");
  child.info("second");
  expect(log.getAll().map(({ fields }) => fields.toObject())).toEqual([
    { a: 1, b: { inner: [1] } },
    { a: 2, b: { inner: [2] } },
  ]);
});

test("a plain function is a value", () => {
  const log = new RecordingLogger();
  const callback = vi.fn();
  log.info("m", { callback });
  expect(log.get(0).fields.get("callback")).toBe(callback);
  expect(callback).not.toHaveBeenCalled();
});

test("filters go by the level of the event", () => {
  const log = new RecordingLogger({ level: "trace" });
  const child = log.withAll({
    detail: requireMaximalLevel("debug", 1),
    middle: ignoreLevels(
      "debug",
      "warn",
      lazy(() => 2),
    ),
    own: filtered((event) => (event.message === "warn" ? 3 : EXCLUDE)),
  });
  for (const level of ["trace", "debug", "info", "warn"]) child[level](level);
  expect(log.getAll().map(({ fields }) => fields.toObject())).toEqual([
    { detail: 1, middle: 2 },
    { detail: 1 },
    {},
    { middle: 2, own: 3 },
  ]);
});

test("a lazy value that gives itself ends with a mark", () => {
  const log = new RecordingLogger();
  const endless = lazy(() => endless);
  log.info("m", { endless, after: 1 });
  expect(log.get(0).fields.toObject()).toEqual({ endless: expect.stringMatching(/^\[Threw: /), after: 1 });
});

test("any format string gives what util.format does", () => {
  const piece = fc.oneof(fc.constantFrom(..."%s %d %i %f %j %o %O %c %% % %x $&".split(" ")), anyText);
  fc.assert(
    fc.property(fc.array(piece), fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 4 }), (pieces, args) => {
      let wanted = "";
      try {
        wanted = format(pieces.join(""), ...args);
      } catch {
        fc.pre(false);
      }
      const log = new RecordingLogger();
      log.infof(pieces.join(""), ...args);
      expect(log.get(0).message).toBe(wanted);
    }),
  );
});

test("format arguments may be lazy, and one that throws costs only its place", () => {
  const log = new RecordingLogger();
  log
    .withf(
      "who",
      "%s and %j and %d",
      lazy(() => "a"),
      { toJSON: fail },
      3,
    )
    .info(lazyFormat("%d%%", 5));
  expect([log.get(0).message, log.get(0).fields.get("who")]).toEqual(["5%", "a and [Threw: no] and 3"]);
});

test("a lazy value inside an object that becomes part of the message is resolved", () => {
  const log = new RecordingLogger();
  log.infof("%j and %O", { a: lazy(() => 1) }, [lazy(() => 2)]);
  expect(log.get(0).message).toBe('{"a":1} and [ 2 ]');
});
