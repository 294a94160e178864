import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Project, tool } from "../project.js";
import { failuresByTitle } from "./runner-report.js";

const RUNNERS = {
  vitest: {
    files: {
      "vitest.config.js": `export default { test: {
        globals: true, include: ["*-suite.cjs"], setupFiles: ["slf4t/testlog/vitest", "slf4t/recording/vitest"],
      } };`,
    },
    args: [tool("vitest/vitest.mjs"), "run", "--reporter=default", "--reporter=json", "--outputFile=report.json"],
  },
  jest: {
    files: {
      "jest.config.js": `export default {
        testMatch: ["**/*-suite.cjs"], setupFilesAfterEnv: ["slf4t/testlog/jest", "slf4t/recording/jest"],
      };`,
    },
    args: [tool("jest/bin/jest.js"), "--json", "--outputFile=report.json", "--no-watchman"],
  },
};

describe.each(Object.keys(RUNNERS))("under %s", (name) => {
  const project = new Project(afterAll).addBuilt().link("vitest", "diff");
  project.copy(join(import.meta.dirname, "fixtures")).write(RUNNERS[name].files);

  async function run(args, env) {
    const { code, stdout, stderr } = await project.node([...RUNNERS[name].args, ...args], { NO_COLOR: "1", ...env });
    return { code, output: stdout + stderr, failures: failuresByTitle(project.read("report.json")) };
  }

  let suite;
  beforeAll(async () => {
    suite = await run(["set-up-suite"]);
  });

  test("exactly the tests that should fail do, and so does the run", () => {
    expect(Object.keys(suite.failures).filter((title) => suite.failures[title])).toEqual([
      "fails by itself",
      "unexpected error",
      "caught fatal",
      "matcher that fails",
      "negated matcher that fails",
      "negated typo",
      "fails in its clean-up",
      "waits in vain under fake timers",
    ]);
    expect([Object.keys(suite.failures).length, suite.code]).toEqual([14, 1]);
  });

  test("a passing test is quiet", () => {
    expect(suite.output).not.toMatch(/INFO +shop\/app +"only of the passing test"/);
  });

  test.each([
    ["fails by itself", /DEBUG shop\/app {2}"context of the failure" id=9007199254740993n/],
    ["unexpected error", /nothing expected:\s+ERROR shop\/app {2}"nobody expected this" error=Error\("boom"\)/],
    ["caught fatal", /FATAL shop\/app {2}"swallowed"/],
    ["matcher that fails", /fields\.id {2}expected 17, got "17"/],
    ["negated matcher that fails", /Expected no event, but found 1/],
    ["negated typo", /Unknown key "mesage"/],
    ["fails in its clean-up", /"set up"\n.*"clean-up failed"/],
    ["waits in vain under fake timers", /Waited 20 ms/],
  ])("the report of %j says why", (title, reason) => {
    expect(suite.failures[title]).toMatch(reason);
    expect(suite.output).toMatch(reason);
  });

  test("an event after its test has ended is reported with that test's name", () => {
    expect(suite.output).toContain('Logged after the test "leaves a timer" had ended: ERROR shop/app  "too late"');
  });

  test("a truth file is missed, created, agreed with and differed from", async () => {
    expect((await run(["truth-suite"])).failures.paid).toContain("UPDATE_LOGS=1");
    expect((await run(["truth-suite"], { UPDATE_LOGS: "1" })).code).toBe(0);
    const [file] = readdirSync(project.path("__logs__/truth-suite.cjs"));
    expect(file).toBe("orders-paid-60680d7a.truth");
    expect((await run(["truth-suite"])).code).toBe(0);
    expect((await run(["truth-suite"], { CENTS: "6" })).failures.paid).toContain(
      `${file}:1: event #1 differs\n  cents  expected 5, got 6`,
    );
  });

  test("two tests of one name do not overwrite each other's truth file", async () => {
    const { code, output } = await run(["twins-suite"], { UPDATE_LOGS: "1" });
    expect([code, output]).toEqual([1, expect.stringContaining('Two tests are named "same name"')]);
  });
});
