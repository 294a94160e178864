import {
  type Deferred,
  EXCLUDE,
  Fields,
  type FieldsSource,
  filtered,
  ignoreLevels,
  Level,
  LogEvent,
  type LogEventParts,
  type Logger,
  lazy,
  lazyFormat,
  requireMaximalLevel,
  withContext,
} from "slf4t";

class Order {
  id = 7;
  token = "t";
}

class SoldOut extends Error {}

class Shelf {
  readonly #items = ["tea"];
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}

/** Every call form, and every kind of value. */
export function logEverything(log: Logger): void {
  const error = Object.assign(new TypeError("boom", { cause: new Error("inner") }), { code: "E_BOOM" });
  const cycle: Record<string, unknown> = { id: 1 };
  cycle.self = cycle;
  const count: Deferred = lazy(() => 3);
  const bound: FieldsSource = new Map([["a", 1]]);
  const parts: LogEventParts = { level: "warn", message: "made", fields: Fields.of({ b: 2 }).sorted() };

  for (const method of [log.trace, log.debug, log.info, log.warn]) method("level");
  log.info("fields", { text: 'é"\n', number: -1.5, list: [1, null, { deep: true }], level: "gold" });
  log.info({ first: true }, "pino's order");
  log.info("an instance", new Order());
  log.warn("an error", error, { error: "beside" });
  log.warn(error);
  log.warn("a subclass", new SoldOut("no tea"));
  log.warn("several", new AggregateError([new RangeError("a"), 2], "all"));
  log.info("appended", 1, [2, { a: "b" }], new Map([[3, new Set([4])]]), new Date(0), null, Buffer.from("ab"));
  log.info("two records", { a: 1 }, { b: { c: { d: { e: 1 } } }, cycle });
  log.infof("%s %d %i %f %j %o %O %c%% %s", "a", 1.5, 2.5, "3.5", { a: [Number.NaN] }, [1], { b: 2n }, "css", count);
  log.info(lazyFormat("%s items", count), { count, gone: EXCLUDE, level: filtered((event) => event.level) });
  log.info("filters", { low: requireMaximalLevel("debug", 1), high: ignoreLevels("trace", Level.Info, 2) });
  log.info("kinds", {
    strings: [1n, Number.NaN, Symbol("s"), logEverything, /a/g, new URL("https://example.com/a?b=1")],
    dates: [new Date(0), new Date(Number.NaN)],
    maps: [new Map([["a", 1]]), new Map([[1, "a"]]), new Headers({ a: "b" }), new URLSearchParams("a=1&a=2")],
    set: new Set([1]),
    bytes: Buffer.from("{}"),
    opaque: [Promise.resolve(), new WeakMap()],
    money: { toJSON: () => "5 ct" },
    cycle,
    broken: lazy(() => {
      throw new Error("no");
    }),
  });
  log.info("little detail", { response: new Response(null, { status: 201 }), shelf: new Shelf() });
  log.with("k", 1).withf("f", "%d%%", 5).withAll(bound).withError("text").without("k").info("derived");
  withContext({ requestId: "r-1" }, () => log.info("context"));
  log.log(LogEvent.of(parts));
  log.log(log.newEvent(Level.Info, { message: "new", empty: Fields.empty().size }).with("c", 3));
}
