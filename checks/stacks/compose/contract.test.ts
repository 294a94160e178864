import { flush, getLevel, getLogger, Level, log, setLevel, withProvider } from "@slf4t/api";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { contractCases, redactionCases } from "@slf4t/contract";
import { describe, expect, test } from "vitest";
import { BACKENDS } from "./backends.js";

const ALL_CASES = [...contractCases, ...redactionCases];
/** These take seconds, so they run once for each backend. A backlog drops and counts such events, by its own limit. */
const HUGE_CASES = ALL_CASES.filter(({ name }) => /past 4 MiB|size limit holds|without end is cut/.test(name));
const CASES = ALL_CASES.filter((each) => !HUGE_CASES.includes(each));
/** A call from inside another is never held, and a getter of a dropped event need not run. */
const FLAT_CASES = CASES.filter(({ name }) => !name.startsWith("a getter that logs"));
const NO_LIMIT = { first: 1_000_000 };

/** It comes first in each tee, hides nothing and writes at once. None of that may affect the backend under test. */
const neighbour = () => BACKENDS.native({}).provider;

const COMPOSITIONS = {
  tee: (provider) => tee(neighbour(), provider),
  throttle: (provider, limit) => throttle(provider, limit),
  "tee(throttle)": (provider, limit) => tee(neighbour(), throttle(provider, limit)),
  "throttle(tee)": (provider, limit) => throttle(tee(neighbour(), provider), limit),
  "throttle(tee(throttle(tee)))": (provider, limit) =>
    throttle(tee(neighbour(), throttle(tee(provider), limit)), limit),
};

const STACKS = Object.keys(BACKENDS).flatMap((backend) => Object.keys(COMPOSITIONS).map((name) => [name, backend]));

/** Runs every case, and gives the messages of those that fail. */
async function failuresOf(cases, check) {
  const failures = [];
  for (const each of cases) await check(each).catch((error) => failures.push(`${each.name}: ${error.message}`));
  return failures;
}

/** Holds all that a case logs, over a backend at Fatal, until the case reads what was written. */
function checkHeld(each, backend, compose) {
  return withBacklog({ level: "info", trigger: "fatal", maxEvents: 100_000 }, () =>
    each.check(({ redact }) => {
      const inner = BACKENDS[backend]({ redact, level: "fatal" });
      const provider = compose(inner.provider, NO_LIMIT);
      const read = () => {
        provider.getRootLogger().fatal("trigger");
        return inner.read().slice(0, -1);
      };
      return { provider, read };
    }),
  );
}

test.each(Object.keys(BACKENDS))("a backlog over %s keeps the contract", async (backend) => {
  expect(await failuresOf(FLAT_CASES, (each) => checkHeld(each, backend, (provider) => provider))).toEqual([]);
});

test.each(Object.keys(BACKENDS))("a throttled tee over %s keeps the size limits", async (backend) => {
  const subject = ({ redact }) => {
    const { provider, read } = BACKENDS[backend]({ redact });
    return { provider: throttle(tee(provider)), read };
  };
  expect([HUGE_CASES.length, await failuresOf(HUGE_CASES, (each) => each.check(subject))]).toEqual([3, []]);
});

describe.each(STACKS)("%s over %s", (name, backend) => {
  const compose = COMPOSITIONS[name];

  test("keeps the contract", async () => {
    const subject = ({ redact }) => {
      const { provider, read } = BACKENDS[backend]({ redact });
      return { provider: compose(provider, NO_LIMIT), read };
    };
    expect(await failuresOf(CASES, (each) => each.check(subject))).toEqual([]);
  });

  test("keeps the contract under a backlog", async () => {
    expect(await failuresOf(FLAT_CASES, (each) => checkHeld(each, backend, compose))).toEqual([]);
  });

  test("has its levels read and set, and is flushed, through the API", async () => {
    const { provider, read } = BACKENDS[backend]({});
    await withProvider(compose(provider, { first: 1, perMs: 60_000 }), async () => {
      const db = getLogger("shop/db");
      setLevel("shop", "debug");
      expect([getLevel(db), getLevel("other")]).toEqual([Level.Debug, Level.Info]);
      db.debug("written");
      log.debug("below the level");
      setLevel("shop", null);
      db.debug("below the level");
      expect(getLevel(db)).toBe(Level.Info);
      for (const _ of [1, 2]) db.info("twice");
      await flush();
    });
    const throttled = name === "tee" ? "twice" : "events throttled";
    expect(read().map(({ message }) => message)).toEqual(["written", "twice", throttled]);
  });

  test("writes a held Error under err as the backend alone does", () => {
    const [alone, composed] = [BACKENDS[backend]({ level: "debug" }), BACKENDS[backend]({})];
    const err = Object.assign(new RangeError("no", { cause: new Error("why") }), { code: 1 });
    alone.provider.getRootLogger().debug({ err }, "m");
    withProvider(compose(composed.provider, NO_LIMIT), () =>
      withBacklog({}, () => {
        log.debug({ err }, "m");
        err.code++;
        log.error("trigger");
      }),
    );
    expect(composed.read()[0]).toEqual(alone.read()[0]);
    expect(JSON.stringify(composed.read()[0])).toContain("RangeError");
  });

  if (name === "tee") return;

  test("counts every event of every case that it drops, and quotes only messages that were written", async () => {
    let quoted = 0;
    const failures = await failuresOf(FLAT_CASES, async (each) => {
      let alone;
      let inner;
      let provider;
      await each.check(({ redact }) => {
        inner = BACKENDS[backend]({ redact });
        provider = compose(inner.provider, { first: 1, perMs: 60_000 });
        alone = BACKENDS[backend]({ redact });
        return alone;
      });
      // Twice, so that every event is dropped at least once. Only the logging is wanted here, and not the verdict.
      for (const _ of [1, 2]) await each.check(() => ({ provider, read: alone.read })).catch(() => {});
      await provider.flush();
      const reports = inner.read().filter(({ message }) => message === "events throttled");
      const written = inner.read().filter(({ message }) => message !== "events throttled");
      const counted = reports.reduce((sum, { fields }) => sum + fields.dropped, 0);
      expect(written.length + counted).toBe(2 * alone.read().length);
      const quotes = reports.flatMap(({ fields }) => fields.throttled ?? []);
      expect(written.map(({ message }) => message)).toEqual(expect.arrayContaining(quotes));
      quoted += quotes.length;
    });
    expect(failures).toEqual([]);
    expect(quoted).toBeGreaterThan(CASES.length / 2);
  });
});
