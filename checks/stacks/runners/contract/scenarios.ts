/**
 * What every runner must agree on. In `code`, `act()` logs an error, a secret, or something harmless for the clean twin,
 * which must pass. `code` is one text for all runners, or one for each kind of runner that has the feature.
 *
 * A verdict is "test" if only the test named "guilty" fails, "run" if the file or the run fails and no innocent test
 * does, and "pass". It holds for both the error and the secret, unless `error` gives another.
 *
 * `needsOwnFile` and `needsOwnRun` keep a scenario apart from others that it would affect, and `except` leaves runners out.
 */
export const SCENARIOS = [];

function scenario(name, verdict, code, options = {}) {
  const { error = verdict, ...rest } = options;
  SCENARIOS.push({ name, code, verdicts: { error, secret: verdict, clean: "pass" }, ...rest });
}

const INNOCENT = 'test("innocent", () => {});';
const GUILTY = 'test("guilty", () => {});';

// Tests

scenario("a sync test", "test", `test("guilty", () => { act(); }); ${INNOCENT}`);
scenario("an async test", "test", `test("guilty", async () => { await sleep(); act(); }); ${INNOCENT}`);
scenario("a callback test", "test", {
  "jest mocha bun node": `test("guilty", withDone((done) => { setTimeout(() => { act(); done(); }); })); ${INNOCENT}`,
});
scenario("a test after a callback test", "test", {
  "jest mocha bun node": `
    test("innocent", withDone((done) => { done(); }));
    test("innocent too", withDone((done) => { setTimeout(done); }));
    test("guilty", () => { act(); });`,
});
scenario("a test after callback hooks", "test", {
  "jest mocha bun node": `
    for (const hook of [beforeAll, beforeEach, afterEach]) hook(withDone((done) => { done(); }));
    ${INNOCENT} test("guilty", () => { act(); });`,
});
scenario(
  "a test in nested blocks",
  "test",
  `describe("a", () => { describe("b", () => { test("guilty", () => { act(); }); }); }); ${INNOCENT}`,
);
scenario("a subtest", "test", {
  node: `test("parent", async (t) => { await t.test("guilty", () => { act(); }); await t.test("innocent", () => {}); });`,
});
scenario(
  "a test under its own recorder",
  "test",
  `test("guilty", () => { const logs = hookGlobally(); act(); logs.unhook(); }); ${INNOCENT}`,
);
scenario(
  "a test that calls a server from beforeAll",
  "test",
  `let serve; beforeAll(() => { serve = startServer(); }); test("guilty", () => serve(act)); ${INNOCENT}`,
);
scenario(
  "a test that expects what a server from an earlier test logs",
  "run",
  `let serve;
  test("innocent", () => { serve = startServer(); });
  test("second", async () => { await serve(act); currentLogs().assertLogged({}, { times: 1 }); });`,
  { error: "pass" },
);

// Hooks and fixtures of a test

scenario(
  "beforeEach",
  "test",
  `describe("a", () => { beforeEach(async () => { await sleep(); act(); }); ${GUILTY} }); ${INNOCENT}`,
);
scenario(
  "afterEach",
  "test",
  `describe("a", () => { afterEach(async () => { await sleep(); act(); }); ${GUILTY} }); ${INNOCENT}`,
);
scenario("an afterEach with a callback", "test", {
  "jest mocha bun node": `describe("a", () => { afterEach(withDone((done) => { setTimeout(() => { act(); done(); }); })); ${GUILTY} }); ${INNOCENT}`,
});
scenario("an afterEach at the top of the file", "test", `afterEach(() => { act(); }); ${GUILTY}`, {
  needsOwnFile: true,
});
scenario("the function that beforeEach returns", "test", { vitest: `beforeEach(() => () => { act(); }); ${GUILTY}` });
scenario("a teardown that the test registers", "test", {
  "vitest bun": `test("guilty", () => { runner.onTestFinished(() => { act(); }); }); ${INNOCENT}`,
  node: `test("guilty", (t) => { t.after(() => { act(); }); }); ${INNOCENT}`,
});
scenario(
  "the end of aroundEach",
  "test",
  { "vitest bun": `runner.aroundEach(async (run) => { await run(); act(); }); ${GUILTY}` },
  { except: /^vitest 3/ },
);
for (const [part, body] of [
  ["set-up", "act(); await use(1);"],
  ["teardown", "await use(1); act();"],
]) {
  scenario(`a fixture's ${part}`, "test", {
    "vitest bun": `test.extend({ db: async ({}, use) => { ${body} } })("guilty", ({ db }) => {}); ${INNOCENT}`,
  });
}

// Outside the tests

scenario("module loading", "run", `act(); ${INNOCENT}`);
scenario("module loading, if every test is skipped", "run", 'act(); test.skip("innocent", () => {});');
scenario("beforeAll", "run", `beforeAll(async () => { await sleep(); act(); }); ${INNOCENT}`);
scenario("afterAll", "run", `afterAll(async () => { await sleep(); act(); }); ${INNOCENT}`);
scenario("the afterAll of a block", "run", `describe("a", () => { afterAll(() => { act(); }); ${INNOCENT} });`);
scenario("the function that beforeAll returns", "run", { vitest: `beforeAll(() => () => { act(); }); ${INNOCENT}` });
scenario(
  "the end of aroundAll",
  "run",
  { "vitest bun": `runner.aroundAll(async (run) => { await run(); act(); }); ${INNOCENT}` },
  { except: /^vitest 3/ },
);
for (const scope of ["file", "worker"]) {
  scenario(
    `the teardown of a ${scope}'s fixture`,
    "run",
    {
      "vitest bun": `
        const db = [async ({}, use) => { await use(1); act(); }, { scope: "${scope}" }];
        test.extend({ db })("innocent", ({ db }) => {});`,
    },
    // From version 4 on, vitest has settled its exit code before it tears a worker's fixtures down.
    scope === "worker" ? { needsOwnRun: true, except: /^vitest [45]/ } : {},
  );
}
scenario(
  "a test that has ended",
  "run",
  `let serve; test("innocent", () => { serve = startServer(); }); test("second", () => serve(act));`,
);

// Retries, expected failures and skips

const retried = (body) => ({
  "vitest bun": `let attempt = 0; retried("guilty", () => { attempt++; ${body} }); ${INNOCENT}`,
  jest: `let attempt = 0; jest.retryTimes(2); test("guilty", () => { attempt++; ${body} }); ${INNOCENT}`,
  mocha: `let attempt = 0; test("guilty", () => { attempt++; ${body} }).retries(2); ${INNOCENT}`,
});
scenario("every attempt of a retried test", "test", retried("act();"), { needsOwnFile: true });
scenario("the first attempt of a retried test", "run", retried("if (attempt === 1) act();"), { error: "pass" });
scenario("an attempt that fails by itself", "run", retried('if (attempt === 1) { act(); throw new Error("flaky"); }'), {
  error: "pass",
});
scenario(
  "a test that is expected to fail",
  "run",
  {
    vitest: 'test.fails("guilty", () => { act(); throw new Error("known"); });',
    "jest bun": 'test.failing("guilty", () => { act(); throw new Error("known"); });',
    node: 'test("guilty", { todo: true }, () => { act(); throw new Error("known"); });',
  },
  { error: "pass" },
);
scenario(
  "an expected failure that only the log brings about",
  "run",
  {
    vitest: 'test.fails("guilty", () => { act(); if (isClean) throw new Error("known"); });',
    // Bun lets no hook fail a test in the expected way.
    jest: 'test.failing("guilty", () => { act(); if (isClean) throw new Error("known"); });',
  },
  { error: "pass" },
);
scenario("a hook beside an expected failure", "run", {
  vitest: 'beforeAll(() => { act(); }); test.fails("innocent", () => { throw new Error("known"); });',
  "jest bun": 'beforeAll(() => { act(); }); test.failing("innocent", () => { throw new Error("known"); });',
  node: 'beforeAll(() => { act(); }); test("innocent", { todo: true }, () => { throw new Error("known"); });',
});
scenario(
  "a test that skips itself",
  "run",
  {
    "vitest node": 'test("guilty", (t) => { act(); t.skip(); });',
    bun: 'test.extend({})("guilty", ({ skip }) => { act(); skip(); });',
    mocha: 'test("guilty", function () { act(); this.skip(); });',
  },
  { error: "pass" },
);
scenario(
  "a beforeEach that skips its test",
  "run",
  {
    vitest: `describe("a", () => { beforeEach((t) => { act(); t.skip(); }); ${GUILTY} });`,
    mocha: `describe("a", () => { beforeEach(function () { act(); this.skip(); }); ${GUILTY} });`,
  },
  { error: "pass" },
);

// Concurrency

const HOOKED = "const hooked = (body) => (t) => { hookTestLog(t); return body(); };";
const SIDE_BY_SIDE = `
  const steps = (name, last) => async () => {
    for (let step = 0; step < 3; step++) { await sleep(); log.info(name); }
    currentLogs().assertLogged({ message: name }, { times: 3 });
    currentLogs().assertLogged({}, { times: 3 });
    last?.();
  };`;
scenario(
  "one of several concurrent tests",
  "test",
  {
    "vitest jest bun": `${SIDE_BY_SIDE} test.concurrent("innocent", steps("a")); test.concurrent("guilty", steps("b", act));`,
    node: `${SIDE_BY_SIDE} ${HOOKED}
    describe("a", { concurrency: true }, () => { test("innocent", hooked(steps("a"))); test("guilty", hooked(steps("b", act))); });`,
  },
  { needsOwnFile: true },
);

const SHARED_SERVER = `
  const serve = startServer();
  let meet;
  const bothRun = new Promise((resolve) => { meet = resolve; });
  const first = async () => { await bothRun; await sleep(); };
  const second = async () => { await sleep(); const logs = isClean && currentLogs(); await serve(() => (logs ? logs.run(act) : act())); meet(); };`;
scenario(
  "a server that concurrent tests share",
  "run",
  {
    "vitest jest bun": `${SHARED_SERVER} test.concurrent("first", first); test.concurrent("second", second);`,
    node: `${SHARED_SERVER} ${HOOKED}
      describe("a", { concurrency: true }, () => { test("first", first); test("second", hooked(second)); });`,
  },
  {
    needsOwnFile: true,
    reason: /Cannot tell which of 2 concurrent tests logged this event.*Wrap the code that logs in logs\.run/s,
  },
);
