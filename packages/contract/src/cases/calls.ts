import { EXCLUDE, filtered, getRootLogger, ignoreLevels, lazy, requireMaximalLevel, withContext } from "@slf4t/api";
import type { Row } from "../contract-case.js";
import { anError, having, json, onlyField } from "./matchers.js";

export const CALL_ROWS: readonly Row[] = [
  {
    name: "levels from Info up are written, and lower ones are not",
    input(log) {
      for (const method of [log.trace, log.debug, log.info, log.warn, log.error, log.fatal]) method("m");
    },
    wanted: [{ level: "info" }, { level: "warn" }, { level: "error" }, { level: "fatal" }],
  },
  {
    name: "a logger tells which levels are enabled",
    input: (log) => log.info("m", { debug: log.isDebugEnabled(), info: log.isInfoEnabled() }),
    wanted: [{ fields: { debug: false, info: true } }],
  },
  {
    name: "the root logger and the provider's own loggers write",
    input(_, provider) {
      getRootLogger().info("m");
      provider.getLogger("direct").with("a", 1).info("m");
    },
    wanted: [{ logger: "ROOT" }, { logger: "direct", fields: { a: 1 } }],
  },
  {
    name: "a key in the context, on the parent, on the child and in the call is written once, as the call's",
    input(log) {
      const child = log.with("k", "parent").with("k", "child");
      withContext({ k: "context", c: 1 }, () => child.info("m", { k: "call" }));
      for (const fields of [{}, {}, { k: "call" }]) child.info("m", fields);
    },
    wanted: [
      { fields: { k: "call", c: 1 } },
      { fields: { k: "child" } },
      { fields: { k: "child" } },
      { fields: { k: "call" } },
    ],
  },
  {
    name: "a child has its parent's fields and its own, and leaves its parent as it was",
    input(log) {
      const parent = log.child({ a: 1, k: "parent" });
      parent.child({ k: "child" }).info("m", { b: 2 });
      parent.info("m");
      log.info("m");
    },
    wanted: [{ fields: { a: 1, k: "child", b: 2 } }, { fields: { a: 1, k: "parent" } }, {}],
  },
  {
    name: "an Error under err is written once, with its stack, and the message stays as given",
    input(log) {
      log.info({ err: new TypeError("boom") }, "m");
      log.child({ err: new TypeError("boom") }).info("m");
    },
    wanted: Array(2).fill({ fields: onlyField(["err", "error"], anError("TypeError", "boom")) }),
  },
  {
    name: "beside the call's Error, one under err is kept as another field",
    input: (log) => log.info("m", new Error("first"), { err: new Error("second") }),
    wanted: [{ fields: json("both errors", (text) => text.includes('"first"') && text.includes('"second"')) }],
  },
  {
    name: "a bound object is read when the event is written",
    input(log) {
      const cart = { items: 1 };
      const child = log.with("cart", cart);
      for (; cart.items < 4; cart.items++) child.info("m");
    },
    wanted: [1, 2, 3].map((items) => ({ fields: { cart: { items } } })),
  },
  {
    name: "fields that are named like built-in keys leave those intact, and are kept",
    input: (log, { fieldKeys }) => log.info("m", { [fieldKeys.level]: "gold", [fieldKeys.message]: "hi" }),
    wanted: [{ fields: json("both values", (text) => /^{"[^"]+":"gold","[^"]+":"hi"}$/.test(text)) }],
  },
  {
    name: "keys of Object.prototype are keys like any other",
    input: (log) => log.info("m", { constructor: 1, toString: "a", hasOwnProperty: true }),
    wanted: [{ fields: { constructor: 1, toString: "a", hasOwnProperty: true } }],
  },
  {
    name: "a message is literal text",
    input: (log) => log.info('GET /caf%c3%a9 {"code": 42} %s {a}\n\u001b[2J', { a: 1 }),
    wanted: [{ message: 'GET /caf%c3%a9 {"code": 42} %s {a}\n\u001b[2J', fields: { a: 1 } }],
  },
  {
    name: "whatever was caught is kept",
    input(log) {
      for (const caught of [new TypeError("boom"), "boom", undefined]) log.error("failed", caught, { a: 1 });
    },
    wanted: [
      { level: "error", message: "failed", fields: { a: 1, error: anError("TypeError", "boom") } },
      { level: "error", message: "failed boom", fields: { a: 1 } },
      { level: "error", message: "failed", fields: { a: 1 } },
    ],
  },
  {
    name: "a detached method logs, and an error alone gives the message",
    input: ({ name }, provider) => Promise.reject(new Error("boom")).catch(provider.getLogger(name).error),
    wanted: [{ level: "error", message: "boom", fields: { error: anError("Error", "boom") } }],
  },
  {
    name: "pino's order, other arguments and format verbs work",
    input(log) {
      log.info({ a: 1 }, "m");
      log.info("m", 1, "two");
      log.infof("%s of %d", "one", 2);
    },
    wanted: [{ fields: { a: 1 } }, { message: "m 1 two" }, { message: "one of 2" }],
  },
  {
    name: "deferred values and toJSON never run for a disabled event, and once for an enabled one",
    input(log) {
      let runs = 0;
      const costly = lazy(() => ++runs);
      log.debug(costly, { costly, object: { toJSON: () => ++runs } });
      log.info("m", { costly, nested: [{ again: lazy(() => ++runs) }] });
      log.info("m", { runs });
    },
    wanted: [{ fields: { costly: 1, nested: [{ again: 2 }] } }, { fields: { runs: 2 } }],
  },
  {
    name: "EXCLUDE and undefined are left out, and null is kept",
    input: (log) =>
      log.info("m", {
        a: undefined,
        b: EXCLUDE,
        c: lazy(() => undefined),
        d: requireMaximalLevel("debug", 1),
        e: ignoreLevels("trace", "info", 2),
        f: filtered((event) => event.message),
        g: null,
      }),
    wanted: [{ fields: { e: 2, f: "m", g: null } }],
  },
  {
    name: "a getter that logs loses neither event",
    input(log) {
      let hasLogged = false;
      const noisy = {
        get value() {
          if (!hasLogged) log.info("inner");
          hasLogged = true;
          return 1;
        },
      };
      log.info("outer", { noisy });
    },
    wanted: [{ message: "inner" }, { message: "outer", fields: { noisy: { value: 1 } } }],
  },
  {
    name: "log takes text as the console's does, and every method works detached",
    input(logger) {
      const { log, isInfoEnabled, isLevelEnabled } = logger.withAll(undefined);
      (log as (...args: unknown[]) => void)("m", { info: isInfoEnabled(), debug: isLevelEnabled("debug") });
    },
    wanted: [{ fields: { info: true, debug: false } }],
  },
  {
    name: "frozen arguments are written",
    input: (log) => log.info("m", Object.freeze(new Error("boom")), Object.freeze({ a: Object.freeze([1]) })),
    wanted: [{ fields: having({ a: [1], error: anError("Error", "boom") }) }],
  },
];
