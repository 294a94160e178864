import { readdirSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Project } from "../../project.js";
import { SECRET } from "./contract/manual.js";
import { RUNNERS, Suite, VARIANTS } from "./contract/runners.js";

const REPORTS = `
  test("quiet", () => { log.info("only of the passing test"); });
  test("fails by itself", () => { log.trace("context of the failure"); throw new Error("its own error"); });
  test("error under a recorder", () => {
    const logs = hookGlobally();
    log.error("asserted");
    log.error("overlooked");
    logs.unhook();
    logs.assertLogged({ level: "error" });
  });
  test("times out in waitFor", () => currentLogs().waitFor({ message: "never" }, { timeout: 20 }));
  test("fails an assertion", () => { log.info("shown once"); currentLogs().assertLogged({ level: "warn" }); });
  test("logs 600 lines", () => {
    for (let line = 1; line <= 600; line++) log[line === 300 ? "error" : "info"]("line " + line);
  });
  test("logs rows as JSON", () => {
    const rows = Array.from({ length: 60 }, (_, id) => ({ id, email: "user" + id + "@example.com", at: "10:20:30" }));
    log.info("sent " + JSON.stringify(rows));
    currentLogs().assertLogged({ level: "warn" });
  });
  test("logs rows as an error", () => {
    log.error("sent " + JSON.stringify(Array.from({ length: 60 }, (_, id) => ({ id, name: "user " + id }))));
  });`;

const MATCHERS = `
  import { RecordingLogger } from "slf4t/recording";
  test("matchers", () => {
    const logs = new RecordingLogger();
    logs.info("m", new Error("read timeout"), { name: "Ann", user: { roles: new Set(["a"]), id: 1 } });
    logs.info("other", { id: 1 });
    const count = (fields) => logs.filter({ fields }).length;
    expect([count({ name: expect.any(String) }), count({ name: expect.any(Number) })]).toEqual([1, 0]);
    expect(logs.filter({ error: expect.stringContaining("timeout") })).toHaveLength(1);
    for (const role of ["a", "b"]) {
      const user = expect.objectContaining({ roles: new Set([role]) });
      let isEqual = 1;
      try {
        expect(logs.get(0).fields.get("user")).toEqual(user);
      } catch {
        isEqual = 0;
      }
      expect(count({ user })).toBe(isEqual);
    }
    expect(logs.get(1).fields).not.toEqual({});
    expect(logs.get(1).fields).toEqual({ id: 1 });
  });`;

const TRUTH = `
  describe("orders", () => {
    test("paid", () => {
      currentLogs().configure({ truthFile: true });
      const logs = hookGlobally();
      log.info("charged");
      if (process.env.BROKEN) log.error("refund failed");
      logs.unhook();
    });
  });`;

const SHARED_PATH = `
  for (const id of [1, 2]) {
    test("same name", () => { currentLogs().configure({ truthFile: "shared.truth" }); log.info("m", { id }); });
  }`;

/** Logs with `act` while the module loads, in hooks, in a server that a hook has started, and in a test. */
const everywhere = (act) => `
  const act = ${act};
  let serve;
  act("loading");
  beforeAll(() => { act("beforeAll"); serve = startServer(); });
  afterAll(() => { act("afterAll"); });
  test("calls the server", async () => { await serve(() => act("server")); act("test"); });`;

const withDefaults = (options) => (code) =>
  `
  import { NativeProvider } from "slf4t/native";
  import * as testlog from "slf4t/testlog";
  ${code}
  testlog.setTestLogDefaults(${options});`;

describe.each(Object.entries(RUNNERS))("under %s", (name, runner) => {
  const suite = new Suite(new Project(afterAll), runner);
  const { project } = suite;
  beforeAll(() => suite.install());
  beforeEach(() => suite.setUp());

  test("each failure says why, once and briefly, and a passing test is quiet", async () => {
    const { failed, tests, output } = await suite.run([suite.add("reports", REPORTS)]);
    expect([tests.length - failed.length, failed.length, failed.includes("quiet")], output).toEqual([1, 7, false]);
    for (const reason of [
      /TRACE ROOT {2}"context of the failure"/,
      /An event was logged that nothing expected:\s+ERROR ROOT {2}"overlooked"/,
      /Waited 20 ms/,
      /"line 299"\n.*"line 300"\n.*"line 301"\n.*… \d+ events/,
      /configure\({ show: "always" }\)/,
    ]) {
      expect(output).toMatch(reason);
    }
    expect(output).not.toMatch(/INFO +ROOT +"only of the passing test"|"line 200"|Serialized Error/);
    // The reporters of vitest 3.2 and node:test repeat each error in their summary.
    expect(output.match(/INFO +ROOT +"shown once"/g), output).toHaveLength(/^(vitest 3|node)/.test(name) ? 2 : 1);
  });

  test("allow in the defaults covers hooks and module loading", async () => {
    const file = suite.add("allow", everywhere('(place) => log.error("known " + place)'));
    suite.setUp(withDefaults("{ allow: [{ message: /^known (?!afterAll)/ }] }"));
    const { code, failed, output } = await suite.run([file]);
    expect([code, failed.filter((title) => title === "calls the server")]).toEqual([1, []]);
    expect(output).toMatch(/An event was logged that nothing expected:\s+ERROR ROOT {2}"known afterAll"/);
    suite.setUp(withDefaults("{ allow: [{ message: /^known/ }] }"));
    expect(await suite.run([file])).toMatchObject({ code: 0 });
  });

  test("a baseline covers hooks and module loading, and no new error", async () => {
    const act = '(place) => log.error(place === process.env.BROKEN ? "new" : place + " " + process.pid)';
    const file = suite.add("baseline", everywhere(act));
    suite.setUp(withDefaults("{ baseline: true }"));
    expect(await suite.run([file], { UPDATE_LOGS: "1" })).toMatchObject({ code: 0 });
    expect(await suite.run([file])).toMatchObject({ code: 0 });
    expect(await suite.run([file], { BROKEN: "beforeAll" })).toMatchObject({
      code: 1,
      output: expect.stringMatching(/An event was logged that nothing expected:\s+ERROR ROOT {2}"new"/),
    });
  });

  test("through covers hooks, module loading and a server that beforeAll started", async () => {
    const act = `(place) => log.info(place, { [process.env.LEAKS?.includes(place) ? "pin" : "password"]: "${SECRET}" })`;
    const file = suite.add("through", everywhere(act));
    suite.setUp(withDefaults('{ through: (output) => new NativeProvider({ output, redact: ["password"] }) }'));
    expect(await suite.run([file])).toMatchObject({ code: 0 });
    const { code, failed, output } = await suite.run([file], { LEAKS: "loading server afterAll" });
    expect([code > 0, failed]).toEqual([true, expect.arrayContaining(["calls the server"])]);
    const leaks = [...output.matchAll(/> \d+ INFO +ROOT +"(\w+)" pin=/g)].map(([, place]) => place);
    expect(new Set(leaks), output).toEqual(new Set(["loading", "server", "afterAll"]));
  });

  test("a truth file is created only on request, and an update names a new error", async () => {
    const file = suite.add("truth", TRUTH);
    const update = (env) =>
      runner.update ? suite.run([file, runner.update], env) : suite.run([file], { ...env, UPDATE_LOGS: "1" });
    expect((await suite.run([file])).failed).toContain("paid");
    expect((await update()).code).toBe(0);
    expect(readdirSync(project.path("test/__logs__/truth.test.js"))).toEqual(["orders-paid-60680d7a.truth"]);
    expect((await suite.run([file], { BROKEN: "1" })).failed).toContain("paid");
    const { code, output } = await update({ BROKEN: "1" });
    expect(code).toBe(0);
    expect(output, output).toMatch(/NEW ERROR.*\n.* ! error {"message":"refund failed"}/);
  });

  test("tests that log differently cannot update one file", async () => {
    const { code, output } = await suite.run([suite.add("shared-path", SHARED_PATH)], { UPDATE_LOGS: "1" });
    expect([code, output]).toEqual([1, expect.stringContaining("the different log of another test")]);
  });

  test.runIf(["vitest", "jest", "bun"].includes(runner.kind))("the runner's matchers work in patterns", async () => {
    const imports = runner.kind === "jest" ? "" : "const { expect } = runner;";
    const result = await suite.run([suite.add("matchers", imports + MATCHERS)]);
    expect(result).toMatchObject({ code: 0, tests: [{ title: "matchers", hasFailed: false }] });
  });
});

describe("a guard that is not attached fails the run, and says what to change", () => {
  const HOW_TO_ATTACH = "Import the slf4t/testlog entry at the top of a set-up file";

  async function runWith(runner, setUp, files) {
    const suite = new Suite(new Project(), runner);
    await suite.install();
    suite.setUp(setUp);
    return suite.run(Object.entries(files).map(([name, code]) => suite.add(name, code)));
  }

  test.each(["vitest 3.2", "vitest 4"])("under %s, if only one block imports the entry", async (name) => {
    const { code, output } = await runWith(RUNNERS[name], () => "", {
      a: `describe("a", async () => { await import("slf4t/testlog/vitest"); await sleep(); test("inside", () => {}); });
        test("outside", () => {});`,
    });
    expect([code, output]).toEqual([
      1,
      expect.stringContaining(`could not check them:\n  "outside"\n${HOW_TO_ATTACH}`),
    ]);
  });

  test("under Bun, if the test files import the entry and nothing preloads it", async () => {
    const code = (body) => `import "slf4t/testlog/bun"; test("a", () => { ${body} });`;
    const secondLogs = code('if (globalThis.isSecond) log.error("m"); globalThis.isSecond = true;');
    const result = await runWith(RUNNERS.Bun, () => "", { a: secondLogs, b: secondLogs });
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining(HOW_TO_ATTACH) });
  });

  test.each(["vitest 4", "Jest 30"])("under %s, if the set-up file imports Mocha's entry", async (name) => {
    const result = await runWith(RUNNERS[name], () => 'import "slf4t/testlog/mocha";', { a: 'test("a", () => {});' });
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining("cannot check this runner's tests") });
  });
});

test("a vitest worker without isolation keeps the defaults of a module that the set-up file imports", async () => {
  const suite = new Suite(new Project(), VARIANTS["vitest 4 without isolation"]);
  await suite.install();
  suite.project.write({ "guard.ts": suite.project.read("setup.ts"), "setup.ts": 'import "./guard.ts";' });
  const files = ["a", "b", "c"].map((name) => suite.add(name, `test("${name}", () => log.trace("${SECRET}"));`));
  expect((await suite.run(files)).failed.toSorted()).toEqual(["a", "b", "c"]);
});
