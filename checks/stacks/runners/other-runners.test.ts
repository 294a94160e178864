import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { filesOf } from "../../manual/pages.js";
import { Project } from "../../project.js";

const start = (...names) =>
  new Project()
    .addBuilt()
    .link("diff")
    .linkFrom(import.meta.dirname, ...names);

test("the docs' recipe for Playwright Test fails the guilty test, and updates truth files", async () => {
  const recipe = filesOf("docs/reference/testlog.md")["fixtures.js"];
  const project = start("@playwright/test").write({
    "fixtures.js": recipe,
    "shop.spec.js": `
      import { log } from "slf4t";
      import { currentLogs } from "slf4t/testlog";
      import { test } from "./fixtures.js";
      test("guilty", () => log.error("nobody expected this"));
      test("fails by itself", () => { log.trace("context of the failure"); throw new Error("own"); });
      test("skips", () => { log.error("m"); test.skip(); });
      test("expects", ({ logs }) => { log.error("m"); logs.assertLogged({ level: "error" }); });
      test("truth", () => { currentLogs().configure({ truthFile: true }); log.info("m"); });`,
  });
  const run = async (...args) => {
    const { stdout } = await project.node([
      "node_modules/@playwright/test/cli.js",
      "test",
      "--reporter=json",
      "--workers=1",
      ...args,
    ]);
    return Object.fromEntries(
      JSON.parse(stdout).suites[0].specs.map(({ title, tests }) => [title, tests[0].results[0]]),
    );
  };
  const results = await run();
  expect(Object.values(results).map(({ status }) => status)).toEqual([
    "failed",
    "failed",
    "skipped",
    "passed",
    "failed",
  ]);
  expect(results.guilty.error.message).toContain("nobody expected this");
  expect(JSON.stringify(results["fails by itself"].stdout)).toContain("context of the failure");
  expect((await run("-g", "truth", "-u")).truth.status).toBe("passed");
  expect(existsSync(project.path("__logs__/shop.spec.js"))).toBe(true);
});

const NODE_TEST = `
  import { AsyncResource } from "node:async_hooks";
  import { test } from "node:test";
  import { log } from "slf4t";
  import { hookTestLog } from "slf4t/testlog";`;

test("under node:test, a test that skips itself leaves its truth file alone", async () => {
  const truth = 'info  {"message":"m"}\n';
  const project = start().write({
    "a.truth": truth,
    "a.test.js": `${NODE_TEST} test("skips", (t) => { hookTestLog(t, { truthFile: "a.truth" }); t.skip("why"); });`,
  });
  const { code, stdout } = await project.node(["--test", "--test-reporter=tap", "a.test.js"], { UPDATE_LOGS: "1" });
  expect([code, stdout, project.read("a.truth")]).toEqual([0, expect.stringContaining("# SKIP why"), truth]);
});

test.each([
  ["node:test", NODE_TEST, ["--test", "a.test.js"]],
  ["vitest", NODE_TEST.replace("node:test", "vitest"), ["node_modules/vitest/vitest.mjs", "run"]],
])("with hookTestLog alone, a late error fails a strict run of %s and no other", async (_, imports, args) => {
  const project = start()
    .link("vitest")
    .write({
      "a.test.js": `${imports}
      let serve;
      const options = { strict: process.env.STRICT === "1" };
      test("starts", (t) => { hookTestLog(t, options); serve = AsyncResource.bind(() => log.error("too late")); });
      test("innocent", (t) => { hookTestLog(t, options); serve(); });`,
    });
  expect((await project.node(args, { STRICT: "0" })).code).toBe(0);
  const { code, stdout, stderr } = await project.node(args, { STRICT: "1" });
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('After the test "starts" had ended')]);
});

test.each([
  ["@sinonjs/fake-timers", 'require("@sinonjs/fake-timers").install();'],
  ["node:test", 'require("node:test").mock.timers.enable();'],
])("waitFor times out where %s faked the timers before slf4t loaded", async (_, fake) => {
  const project = start("@sinonjs/fake-timers").write({
    "main.cjs": `${fake}
      const logs = new (require("slf4t/recording").RecordingLogger)();
      logs.waitFor({ message: "soon" }, { timeout: 600_000 });
      logs.info("soon");
      logs.waitFor({ message: "never" }, { timeout: 20 }).catch(({ message }) => require("fs").writeSync(1, message));`,
  });
  expect(await project.succeed(process.execPath, ["main.cjs"])).toContain("Waited 20 ms");
});
