import { existsSync, readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Project, tool } from "../../project.js";

const FILES = Array.from({ length: 20 }, (_, number) => `part-${number}.test.js`);
const TESTS_PER_FILE = 15;

/** Every third test logs an error with ids that no other run has. `ERRORS` takes those away, or adds another. */
const testFile = (name) => `
import { randomBytes, randomInt, randomUUID } from "node:crypto";
import { getLogger } from "slf4t";
import { test } from "vitest";

const log = getLogger("shop");
for (let number = 0; number < ${TESTS_PER_FILE}; number++) {
  test(\`order \${number}\`, () => {
    log.info("started");
    if (number % 3 === 0 && process.env.ERRORS !== "fixed") {
      log.error(\`order \${randomUUID()} of \${randomBytes(4).toString("hex")} failed after \${randomInt(2000)} ms\`);
    }
    if (number === 3 && process.env.ERRORS === "${name}") log.error("the disk is full");
  });
}`;

describe("a suite of 300 tests in 20 files, a third of which log errors", () => {
  let project;
  let remove;
  beforeAll(() => {
    project = new Project((act) => (remove = act)).addBuilt().link("vitest", "diff");
    project.write({
      "setup.js": `import "slf4t/testlog/vitest";
        import { setTestLogDefaults } from "slf4t/testlog";
        setTestLogDefaults({ strict: true, baseline: true });`,
      "vitest.config.js": 'export default { test: { setupFiles: ["setup.js"], pool: "threads", maxWorkers: 2 } };',
      ...Object.fromEntries(FILES.map((name) => [name, testFile(name)])),
    });
  });
  afterAll(() => remove());

  async function run(env, ...args) {
    const command = [tool("vitest/vitest.mjs"), "run", "--reporter=json", "--outputFile=report.json", ...args];
    const { code } = await project.node(command, env);
    const { numPassedTests: passed, numFailedTests: failed, testResults } = JSON.parse(project.read("report.json"));
    return { code, passed, failed, testResults };
  }

  const baselines = () =>
    Object.fromEntries(readdirSync(project.path("__logs__")).map((name) => [name, project.read(`__logs__/${name}`)]));

  test("is red at first, and says how to adopt it", async () => {
    const result = await run({});
    expect(result).toMatchObject({ code: 1, passed: 200, failed: 100 });
    expect(project.read("report.json")).toContain("UPDATE_LOGS=1");
    expect(existsSync(project.path("__logs__"))).toBe(false);
  });

  test("is green in one run with UPDATE_LOGS=1, and stays so with other ids", async () => {
    expect(await run({ UPDATE_LOGS: "1" })).toMatchObject({ code: 0, passed: 300 });
    const entries = [0, 12, 3, 6, 9].map(
      (number) => `error {"test":"order ${number}","logger":"shop","message":"order <*> of <*> failed after <*> ms"}\n`,
    );
    const text = `# slf4t baseline, version 1\n${entries.join("")}`;
    expect(baselines()).toEqual(Object.fromEntries(FILES.map((name) => [`${name}.baseline`, text])));
    expect(await run({})).toMatchObject({ code: 0, passed: 300 });
  });

  test("is red for a new error, also in a test that has an entry", async () => {
    expect(await run({ ERRORS: FILES[7] })).toMatchObject({ code: 1, passed: 299, failed: 1 });
    expect(project.read("report.json")).toMatch(/An event was logged that nothing expected:\\n.{1,20}the disk is full/);
  });

  test("loses only the entries of the tests that an update with a filter has run", async () => {
    const before = baselines();
    expect(await run({ UPDATE_LOGS: "1", ERRORS: "fixed" }, FILES[7], "-t", "order 6")).toMatchObject({ passed: 1 });
    const name = `${FILES[7]}.baseline`;
    expect(baselines()).toEqual({ ...before, [name]: before[name].replace(/.*"order 6".*\n/, "") });
  });

  test("keeps the entries of the other shards in an update of one", async () => {
    const before = baselines();
    const { code, testResults } = await run({ UPDATE_LOGS: "1", ERRORS: "fixed" }, "--shard=1/4");
    expect([code, testResults.length]).toEqual([0, 5]);
    const hasRun = (baseline) => testResults.some(({ name }) => `${name}.baseline`.endsWith(`/${baseline}`));
    expect(baselines()).toEqual(Object.fromEntries(Object.entries(before).filter(([name]) => !hasRun(name))));
  });
});
