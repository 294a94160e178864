import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { EXCLUDE, LogEvent, lazy, lazyFormat, withContext } from "@slf4t/api";
import { BaseProvider, createValueRules, resolveEvent, toJsonLine } from "@slf4t/api/spi";
import { NativeProvider } from "@slf4t/native";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";
import { anyFields, anyKey, anyText, fail } from "#testing/values";
import { LineLayout } from "./line-layout.js";

/** The definition of a line. */
class PlainProvider extends BaseProvider {
  lines = [];
  constructor(options) {
    super("plain", options);
    this.rules = createValueRules(options);
    const { format = "json", fieldKeys = {} } = options;
    const layout = new LineLayout(format, fieldKeys, this.levels);
    // Plain JSON has a definition in the API too, which other providers use.
    this.lineOf = (event, original) =>
      format === "json" ? toJsonLine(event, this.fieldKeys, this.levels) : layout.lineOf(event, original);
  }
  write(event) {
    this.lines.push(`${this.lineOf(resolveEvent(event, this.rules), event)}\n`);
  }
}

const options = fc.record(
  {
    redact: fc.constantFrom(
      ["token"],
      ["a.b", "error.message", "c.*"],
      [/a+|0/, "error.stack", "trace_id"],
      ["error", /^stack$/],
    ),
    format: fc.constantFrom("gcp", "ecs", "pino"),
    maxDepth: fc.constantFrom(1, 3),
    maxSize: fc.constantFrom(1024, 4096),
    fieldKeys: fc.constantFrom({ message: "msg", error: "err" }, { level: "a", timestamp: '"' }),
  },
  { requiredKeys: [] },
);

class Document {
  constructor(toJSON) {
    this.hidden = "secret";
    this.toJSON = toJSON;
  }
}

/** Functions that make a value. They call `run(id)` from each lazy value and toJSON, and a getter calls `log`. */
const computed = fc.letrec((tie) => {
  const from = (build) => tie("value").map((make) => (hooks) => build(make(hooks), hooks));
  const counted = (hooks, compute) => {
    const id = {};
    return () => hooks.run(id) ?? compute();
  };
  return {
    record: fc
      .array(fc.tuple(fc.constantFrom("a", "b", "c", "token"), tie("value")), { maxLength: 3 })
      .map((pairs) => (hooks) => Object.fromEntries(pairs.map(([key, make]) => [key, make(hooks)]))),
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom("a0", 1.5, 2n, null, undefined, EXCLUDE, new Date(0), "x".repeat(700)).map((leaf) => () => leaf),
      { weight: 3, arbitrary: tie("record") },
      from((value) => [value]),
      from((value) => new Map([["b", value]])),
      from((value, hooks) => lazy(counted(hooks, () => value))),
      from((value, hooks) => new Document(counted(hooks, () => value))),
      from((value) => lazyFormat("%j", { b: value, token: "t" })),
      from((_, hooks) => lazy(counted(hooks, fail))),
      from((_, hooks) => new Document(counted(hooks, fail))),
      from((value, hooks) => {
        const cycle = new Document(counted(hooks, () => ({ a: value, b: [cycle] })));
        return cycle;
      }),
      from((value, hooks) => {
        const cycle = lazy(counted(hooks, () => ({ a: value, b: cycle })));
        return cycle;
      }),
      from((value, { log }) => ({
        get b() {
          log.info("inner", { a: lazy(() => ({ b: new Document(() => [1]) })) });
          return value;
        },
      })),
    ),
  };
});
const computedFields = computed.record;

test("no lazy value or toJSON runs more often than by the plain rules, and a getter's own lines are whole", () => {
  fc.assert(
    fc.property(fc.constantFrom([], ["token", "a.b"]), computedFields, (redact, make) => {
      const runsIn = (write) => {
        const runs = new Map();
        const lines = [];
        const log = new NativeProvider({
          redact,
          format: "json",
          output: { write: (line) => lines.push(line) },
        }).getRootLogger();
        write(log, make({ run: (id) => void runs.set(id, (runs.get(id) ?? 0) + 1), log }));
        for (const line of lines) expect(["inner", "outer"]).toContain(JSON.parse(line).message);
        return [...runs.values()];
      };
      const rules = createValueRules({ redact });
      const plain = runsIn((_, fields) => resolveEvent(LogEvent.of({ level: "info", fields }), rules));
      expect(runsIn((log, fields) => log.info("outer", fields))).toEqual(plain);
    }),
  );
});

describe.each(["write(line)", "a descriptor", "a buffered descriptor"])("to %s", (kind) => {
  function nativeText(options, file, log) {
    const lines = [];
    const descriptor = openSync(file, "w");
    const output = kind === "write(line)" ? { write: (line) => lines.push(line) } : descriptor;
    const provider = new NativeProvider({ ...options, output, buffered: kind.includes("buffered") });
    log(provider);
    provider.flush();
    closeSync(descriptor);
    return lines.join("") + readFileSync(file, "utf8");
  }

  function expectPlainLines(options, file, log) {
    const plain = new PlainProvider(options);
    log(plain);
    expect(plain.lines.length).toBeGreaterThan(0);
    expect(nativeText(options, file, log)).toBe(plain.lines.join(""));
  }

  test("any call writes exactly what the plain value rules define, also when its parts come from a cache", () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const file = join(tempFolder(), "log");
    const layers = fc.tuple(anyFields, anyFields, anyFields);
    fc.assert(
      fc.property(options, anyText, anyText, layers, anyKey, (options, name, message, boxes, removed) => {
        const [context, bound, own] = boxes.map(({ value }) => value);
        expectPlainLines(options, file, (provider) => {
          const parent = provider.getLogger(name).withAll(bound);
          for (const log of [parent, parent, parent.without(removed), parent, parent.withAll(own)]) {
            log.info(message, own);
            withContext(context, () => log.warn(message));
          }
        });
      }),
    );
  });

  test("any time, level, number and text is written as the plain rules define", () => {
    const file = join(tempFolder(), "log");
    const timestamp = fc.oneof(fc.integer({ min: 0, max: 3000 }), fc.date().map(Number), fc.double());
    const number = fc.oneof(
      fc.double(),
      fc.maxSafeInteger(),
      fc.integer(),
      fc.integer().map((n) => n / 1000),
    );
    const fields = fc.record({
      number,
      text: anyText,
      date: fc.oneof(fc.date(), fc.date({ min: new Date(0), max: new Date(3e14) })),
    });
    const parts = fc.record({ timestamp, level: fc.constantFrom(3000, 3500, 6000), message: anyText, fields });
    fc.assert(
      fc.property(fc.constantFrom("json", "pino"), fc.array(parts, { minLength: 1 }), (format, events) =>
        expectPlainLines({ format }, file, (provider) => {
          for (const event of events) provider.getRootLogger().log(LogEvent.of(event));
        }),
      ),
    );
  });

  test("fields that a format moves, or that stand in their way, are written as the plain rules define", () => {
    const file = join(tempFolder(), "log");
    const key = fc.constantFrom(
      ..."error err _err level _level __level name severity stack_trace trace_id trace_flags trace.id a".split(" "),
    );
    const property = fc.constantFrom(..."type name message stack stack_trace cause token 0".split(" "));
    const detail = fc.constantFrom(
      "01",
      7,
      undefined,
      null,
      lazy(() => undefined),
      { name: "a", message: "b" },
    );
    const error = fc.dictionary(property, detail, { maxKeys: 2 }).map((more) => Object.assign(new Error("a"), more));
    const fields = fc.dictionary(key, fc.oneof(detail, error), { maxKeys: 3 });
    fc.assert(
      fc.property(options, fields, fields, error, (options, bound, own, error) =>
        expectPlainLines(options, file, (provider) => {
          const log = provider.getRootLogger().withAll(bound);
          for (const parts of [{ fields: own }, { error }, { fields: own, error }]) {
            log.log(LogEvent.of({ level: "info", timestamp: 5000, ...parts }));
          }
        }),
      ),
    );
  });

  test("an error is written as the plain rules define, whichever of its rarer parts it has", () => {
    const file = join(tempFolder(), "log");
    const type = fc.constantFrom(Error, TypeError, class SoldOut extends Error {});
    const part = fc.constantFrom(..."cause errors error suppressed response toJSON name status password".split(" "));
    const value = fc.constantFrom("a", undefined, new Response(), () => ({ shown: 1 }));
    fc.assert(
      fc.property(options, type, part, value, fc.boolean(), (options, Type, part, value, enumerable) => {
        const error = Object.assign(new Type("a"), { method: "POST", body: "secret" });
        Object.defineProperty(error, part, { value, enumerable });
        expectPlainLines(options, file, (provider) => {
          provider.getRootLogger().log(LogEvent.of({ level: "info", timestamp: 5000, error }));
        });
      }),
    );
  });

  test("lazy values and toJSON, inside each other, are written as the plain rules define", () => {
    const file = join(tempFolder(), "log");
    fc.assert(
      fc.property(options, computedFields, (options, make) =>
        expectPlainLines(options, file, (provider) => {
          const other = new NativeProvider({ output: { write() {} } }).getRootLogger();
          const fields = make({ run() {}, log: other });
          provider.getRootLogger().log(LogEvent.of({ level: "info", timestamp: 5000, fields }));
        }),
      ),
    );
  });

  test("lines that outgrow every buffer and cache are written as the plain rules define", () => {
    expectPlainLines({}, join(tempFolder(), "log"), (provider) => {
      const write = (fields) => provider.getRootLogger().log(LogEvent.of({ level: "info", timestamp: 0, fields }));
      for (const length of [10, 20_000, 70_000, 300_000, 1_100_000])
        write({ a: "é\n".repeat(length), b: "x".repeat(length) });
      for (let index = 0; index < 5000; index++) write({ [`key${index}`]: { [`inner${index}`]: index } });
    });
  });

  test("a Date with a toJSON of the program's is written as that says", () => {
    const date = Object.assign(new Date(0), { toISOString: () => "own" });
    vi.spyOn(Date.prototype, "toJSON").mockReturnValueOnce("local");
    const text = nativeText({}, join(tempFolder(), "log"), (provider) => {
      provider.getRootLogger().info("m", { a: new Date(0), b: date });
    });
    expect(JSON.parse(text)).toMatchObject({ a: "local", b: "own" });
  });

  test("a lazy value runs once, also where the event turns out to need the slow path", () => {
    let runs = 0;
    const fields = { run: lazy(() => ++runs), level: "clashes", _level: "too" };
    const text = nativeText({}, join(tempFolder(), "log"), (provider) => provider.getRootLogger().info("m", fields));
    expect([JSON.parse(text).run, runs]).toEqual([1, 1]);
  });

  test("a getter that logs and flushes leaves both lines whole", () => {
    const text = nativeText({}, join(tempFolder(), "log"), (provider) => {
      const log = provider.getRootLogger();
      log.info("before");
      log.info("outer", { a: 1, noisy: [lazy(() => log.error("inner", { b: [2] }))], c: 3 });
    });
    expect(
      text
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { message: "before" },
      { message: "inner", b: [2] },
      { message: "outer", a: 1, noisy: [null], c: 3 },
    ]);
  });
});
