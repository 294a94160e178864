import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Project, tool } from "../project.js";
import { failuresByTitle } from "./runner-report.js";

const project = new Project(afterAll)
  .addBuilt()
  .link("vitest", "diff")
  .copy(join(import.meta.dirname, "fixtures"));

test("under vitest, with no set-up file", async () => {
  const reporters = ["--reporter=default", "--reporter=json", "--outputFile=report.json"];
  const { code, stdout } = await project.node([tool("vitest/vitest.mjs"), "run", "vitest-context", ...reporters]);
  const ambiguous = expect.stringContaining("Cannot tell which of 2 concurrent tests logged this event");
  expect(failuresByTitle(project.read("report.json"))).toEqual({
    quiet: "",
    "unexpected error": expect.stringContaining('"nobody expected this"'),
    "always shown": "",
    "concurrent first": "",
    "concurrent second": "",
    "ambiguous first": ambiguous,
    "ambiguous second": ambiguous,
  });
  expect([code, stdout]).toEqual([1, expect.stringContaining('"shown although it passes"')]);
});

test("under node --test", async () => {
  const { code, stdout } = await project.node(["--test", "--test-reporter=tap", "node.test.js"], { UPDATE_LOGS: "1" });
  expect([code, stdout.match(/(?<=not ok \d+ - ).*/g)]).toEqual([
    1,
    ["fails by itself", "unexpected error", "caught fatal"],
  ]);
  expect(stdout).toContain("# pass 7");
  // A diagnostic follows the test's result, where raw output would come before it.
  expect(stdout).toMatch(
    /not ok 2 .*fields\.id {2}expected 17, got "17".*WARN +shop\/app {2}"größer 😀".*\n# … 1 event, listed under "Recorded".*not ok 3/s,
  );
  expect(stdout).toContain('Logged after the test "leaves a timer" had ended');
  expect(stdout).not.toContain("only of the passing test");
  expect(readdirSync(project.path("__logs__/node.test.js"))).toEqual([expect.stringMatching(/^derives-a-truth-file-/)]);
});
