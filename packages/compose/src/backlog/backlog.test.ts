import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout } from "node:timers/promises";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { addContext, getLogger, lazy, levelName, log, withContext, withProvider } from "@slf4t/api";
import { createLogger, createProviderFacade, DEFAULT_FIELD_KEYS, STANDARD_LEVELS } from "@slf4t/api/spi";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { OtelProvider } from "@slf4t/otel";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { beforeEach, expect, test, vi } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { fail } from "#testing/values";

let logs;
beforeEach(() => {
  logs = hookGlobally();
  return () => logs.unhook();
});

const messages = (recorder = logs) => recorder.getAll().map(({ message }) => message);
const failing = (options, fn) => expect(() => withBacklog(options, () => fail(fn()))).toThrow("no");

test("a scope that ends well forgets what it held, and gives its result", async () => {
  const result = await withBacklog({}, async () => {
    log.debug("held");
    log.warn("written");
    return setTimeout(1, "result");
  });
  log.error("outside");
  expect([result, messages()]).toEqual(["result", ["written", "outside"]]);
});

test("an error has the held events written first, with their own times and levels, and later ones at once", () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(1000);
  withBacklog({}, () => {
    log.trace("too low");
    getLogger("db").debug("held");
    now.mockReturnValue(2000);
    log.error("failed");
    log.debug("later");
    log.trace("too low");
    expect(logs.size).toBe(3);
  });
  expect(logs.getAll().map((e) => `${e.timestamp} ${levelName(e.level)} ${e.logger} ${e.message}`)).toEqual([
    "1000 DEBUG db held",
    "2000 ERROR ROOT failed",
    "2000 DEBUG ROOT later",
  ]);
});

test("a throw and a rejection flush, and pass through", async () => {
  failing({}, () => log.debug("a"));
  await expect(withBacklog({}, async () => fail(log.debug(await setTimeout(1, "b"))))).rejects.toThrow("no");
  expect(messages()).toEqual(["a", "b"]);
});

test("level and trigger are settable, also by a provider's own names", () => {
  const custom = new RecordingProvider({ customLevels: { notice: 3500 } });
  custom.run(() =>
    withBacklog({ level: "trace", trigger: "notice" }, () => {
      log.trace("held");
      log.log(log.newEvent("notice", { message: "trigger" }));
    }),
  );
  expect(messages(custom)).toEqual(["held", "trigger"]);
});

test("the held levels are enabled inside a scope only, and not after its end", async () => {
  let late;
  withBacklog({}, () => {
    expect([log.isTraceEnabled(), log.isDebugEnabled()]).toEqual([false, true]);
    log.error("flushed");
    late = setTimeout(1).then(() => log.debug("late") ?? log.isDebugEnabled());
  });
  expect([log.isDebugEnabled(), await late, messages()]).toEqual([false, false, ["flushed"]]);
});

test("concurrent scopes neither mix nor wipe each other's events", async () => {
  const job = (id) =>
    withContext({ id }, () =>
      withBacklog({}, async () => {
        for (const step of [0, 1, 2]) log.debug(`${id}/${await setTimeout(id % 3, step)}`);
        if (id % 10 === 0) log.error(`${id}/failed`);
      }),
    );
  await Promise.all(Array.from({ length: 200 }, (_, id) => job(id)));
  expect(logs.size).toBe(80);
  for (let id = 0; id < 200; id += 10) {
    const own = logs.filter({ fields: { id } }).map(({ message }) => message);
    expect(own).toEqual([0, 1, 2, "failed"].map((step) => `${id}/${step}`));
  }
});

test("a held event keeps the context, the async state and the provider of its call", () => {
  const span = new AsyncLocalStorage();
  const lines = [];
  const interceptors = [(event) => event.with("span", span.getStore())];
  const native = new NativeProvider({ output: { write: (line) => lines.push(JSON.parse(line)) }, interceptors });
  withContext({ a: 1 }, () =>
    failing({}, () => {
      span.run("s-1", () => withProvider(native, () => withContext({ b: 2 }, () => log.debug("held"))));
      addContext({ a: "later", c: 3 });
    }),
  );
  expect(lines).toEqual([{ level: "DEBUG", timestamp: expect.any(String), message: "held", a: 1, b: 2, span: "s-1" }]);
});

test("addContext reaches across a backlog and a provider's scope", () => {
  withContext({}, () => {
    withBacklog({}, () => withProvider(logs, () => addContext({ a: 1 })));
    log.info("m");
  });
  logs.assertLogged({ fields: { a: 1 } });
});

test.each([
  [{}, 1005, 5],
  [{ maxEvents: 3 }, 10, 7],
  [{ maxSize: 3500 }, 10, 7, "x".repeat(1000)],
  [{}, 30, 20, "x".repeat(100_000)],
])("past the limits of %o the oldest go, and the flush says how many", (options, count, dropped, text = "") => {
  failing(options, () => {
    for (let at = 0; at < count; at++) log.debug("m", { at, nested: { text } });
  });
  const [first, ...rest] = logs.getAll();
  expect([levelName(first.level), first.logger, first.message]).toEqual(["WARN", "backlog", "events dropped"]);
  expect(first.fields.get("dropped")).toBe(dropped);
  expect(rest.map(({ fields }) => fields.get("at"))).toEqual([...Array(count).keys()].slice(dropped));
});

test("an event that could never fit is counted, and costs the others nothing", () => {
  let doubled = {};
  for (let round = 0; round < 60; round++) doubled = { a: doubled, b: doubled };
  failing({}, () => {
    log.debug("small");
    for (const value of [doubled, "x".repeat(2 ** 21), new Array(2 ** 31)]) log.debug("huge", { value });
  });
  expect([messages(), logs.get(0).fields.get("dropped")]).toEqual([["events dropped", "small"], 3]);
});

test("all scopes together are bounded, at the cost of the largest", async () => {
  const text = "x".repeat(100_000);
  const scope = (fn) => withBacklog({}, async () => fail(fn(), await setTimeout(1))).catch(() => {});
  const small = scope(() => log.debug("small"));
  const large = Array.from({ length: 200 }, () =>
    scope(() => Array.from({ length: 10 }, () => log.debug("large", { text }))),
  );
  await Promise.all([small, ...large]);
  const kept = logs.filter({ message: "large" }).length;
  const dropped = logs.filter({ logger: "backlog" }).reduce((sum, { fields }) => sum + fields.get("dropped"), 0);
  expect([messages()[0], kept + dropped]).toEqual(["small", 2000]);
  expect(kept * text.length).toSatisfy((bytes) => bytes > 48 * 2 ** 20 && bytes < 64 * 2 ** 20);
});

test.each([
  ["an error inside flushes both, outermost first", () => log.error("error"), ["outer", "inner", "error"]],
  ["a throw that is caught flushes only the inner one", fail, ["inner"]],
  ["an inner one that ends well is forgotten", () => {}, []],
])("of nested scopes, %s", (_, finish, wanted) => {
  withBacklog({}, () => {
    log.debug("outer");
    try {
      withBacklog({}, () => finish(log.debug("inner")));
    } catch {}
    expect(messages()).toEqual(wanted);
    log.error("end");
  });
  expect(messages().toSorted()).toEqual([...new Set([...wanted, "outer", "end"])].sort());
});

test("an outer scope holds what an inner one does not take, and one that begins after its flush holds anew", () => {
  withBacklog({ level: "trace" }, () => {
    withBacklog({}, () => log.trace("for the outer") ?? log.debug("forgotten"));
    log.error("error");
    withBacklog({}, () => log.debug("forgotten too"));
  });
  expect(messages()).toEqual(["for the outer", "error"]);
});

test("a loop that opens each turn's backlog in the last one's costs no stack", async () => {
  await new Promise((resolve) => {
    const turn = (at) =>
      withBacklog({}, () => (at < 30_000 ? queueMicrotask(() => turn(at + 1)) : resolve(log.error("end"))));
    turn(0);
  });
  expect(messages()).toEqual(["end"]);
});

test("it works with no provider chosen", () => {
  logs.unhook();
  const lines = consoleErrors();
  failing({}, () => log.debug("held"));
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: "DEBUG", message: "held" }]);
});

test("a logger that is off holds nothing", () => {
  logs.setLevel("noisy", "off");
  failing({}, () => getLogger("noisy").debug("m"));
  expect(logs.size).toBe(0);
});

/** A provider of a user's, which knows nothing of backlogs. */
function providerOf(getLogger) {
  const root = () => getLogger("ROOT");
  return { name: "own", levels: STANDARD_LEVELS, fieldKeys: DEFAULT_FIELD_KEYS, getLogger, getRootLogger: root };
}

test.each(
  Object.entries({
    "a facade": (inner) => createProviderFacade(() => inner),
    "a throttle": (inner) => throttle(inner),
    "a tee of a facade": (inner) => tee(createProviderFacade(() => inner)),
    "one that binds fields": (inner) => providerOf((name) => inner.getLogger(name).with("service", "shop")),
    "one that hands events on": (inner) =>
      providerOf((name) => {
        const next = inner.getLogger(name);
        return createLogger({ name, isLevelEnabled: (level) => next.isLevelEnabled(level), log: (e) => next.log(e) });
      }),
  }),
)("it works over %s, and for a provider's own loggers", (_, wrap) => {
  const inner = new RecordingProvider();
  const provider = wrap(inner);
  withProvider(provider, () =>
    withBacklog({}, () => {
      log.debug("a");
      provider.getLogger("own").debug("b");
      log.info("c");
      provider.getLogger("own").error("d");
      log.debug("e");
    }),
  );
  expect(messages(inner)).toEqual(["c", "a", "b", "d", "e"]);
});

test.each([
  ["a tee", (...providers) => tee(...providers)],
  ["a throttled tee of tees", (first, ...rest) => throttle(tee(tee(first), tee(...rest)))],
])("each provider of %s gets a held event once, and a lazy value runs once", (_, compose) => {
  const providers = ["debug", "info", "error", "off"].map((level) => new RecordingProvider({ level }));
  let runs = 0;
  withProvider(compose(...providers), () =>
    withBacklog({}, () => {
      log.debug("debug", { nested: [lazy(() => ++runs)] });
      log.info("info");
      log.error("error");
      log.debug("later");
    }),
  );
  expect(providers.map((provider) => messages(provider).join())).toEqual([
    "debug,info,error,later",
    "info,debug,error,later",
    "debug,info,error,later",
    "",
  ]);
  expect(runs).toBe(1);
});

test("a held event that its provider fails on costs no other", () => {
  const notices = consoleErrors();
  const lost = Object.assign(new RecordingProvider(), { write: () => fail() }).getLogger("lost");
  failing({}, () => lost.debug("a") ?? log.debug("b"));
  expect([messages(), notices]).toEqual([["b"], ["slf4t: event lost: no"]]);
});

test.each([
  [{ levels: "debug" }, 'Unknown key "levels" in the options of a backlog'],
  [{ trigger: "loud" }, `Unknown level "loud" in a backlog's trigger`],
  [{ level: "warn", trigger: "info" }, 'Invalid trigger: "info"'],
  [{ maxEvents: 1.5 }, "Invalid maxEvents: 1.5"],
  [{ maxSize: "1mb" }, 'Invalid maxSize: "1mb"'],
  [() => {}, "Invalid options of a backlog: a function"],
])("the options %o are refused before the function runs", (options, message) => {
  expect(() => withBacklog(options, fail)).toThrow(message);
});

test("each provider of a tee is told how many events it has lost", () => {
  const providers = ["debug", "info", "warn"].map((level) => new RecordingProvider({ level }));
  withProvider(tee(...providers), () =>
    failing({ maxEvents: 1 }, () => {
      for (const method of [log.debug, getLogger("db").debug, log.info, log.info]) method("m");
    }),
  );
  const counts = (provider) => provider.filter({ logger: "backlog" }).map(({ fields }) => fields.get("dropped"));
  expect(providers.map(counts)).toEqual([[], [2], [3]]);
});

test("if the OpenTelemetry SDK filters out what is flushed, one warning says so", () => {
  const warnings = consoleErrors();
  const loggerConfigurator = () => ({ disabled: false, minimumSeverity: 9, traceBased: false });
  const processors = [{ onEmit() {} }];
  const provider = new OtelProvider({ loggerProvider: new LoggerProvider({ loggerConfigurator, processors }) });
  withProvider(provider, () => failing({}, () => log.debug("a") ?? log.debug("b")));
  expect(warnings).toEqual([expect.stringContaining("minimumSeverity")]);
});
