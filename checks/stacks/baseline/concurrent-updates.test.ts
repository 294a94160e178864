import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../project.js";

const BASELINE = "__logs__/cart.test.js.baseline";

/** Waits until all workers have started, and then ends its share of one file's tests as fast as it can. */
const WORKER = `
import { readdirSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { TestLogProvider } from "slf4t/testlog";

const [worker, workers, tests, message] = process.argv.slice(2);
writeFileSync(\`\${message}-\${worker}\`, "");
while (readdirSync(".").filter((name) => name.startsWith(\`\${message}-\`)).length < workers) await setTimeout(5);
for (let number = 0; number < tests; number++) {
  const fail = (report) => { throw new Error(report); };
  const runner = { name: \`\${worker}.\${number}\`, file: "cart.test.js", log() {}, fail };
  const logs = new TestLogProvider(runner, { baseline: true });
  if (message !== "none") logs.getRootLogger().error(message);
  logs.done();
}`;

const range = (length) => Array.from({ length }, (_, number) => number);
const createProject = () => new Project().addBuilt().link("diff").write({ "worker.js": WORKER });

function update(project, workers, tests, message) {
  const run = (worker) =>
    project.succeed(process.execPath, ["worker.js", worker, workers, tests, message], { UPDATE_LOGS: "1" });
  return Promise.all(range(workers).map(run));
}

test("processes that add, replace and drop entries of one file at once lose none", async () => {
  const project = createProject();
  const names = range(6).flatMap((worker) => range(40).map((number) => `${worker}.${number}`));
  for (const message of ["old", "new"]) {
    await update(project, 6, 40, message);
    const entries = names.sort().map((name) => `error {"test":"${name}","message":"${message}"}\n`);
    expect(project.read(BASELINE)).toBe(`# slf4t baseline, version 1\n${entries.join("")}`);
  }
  await update(project, 6, 40, "none");
  expect(readdirSync(project.path("__logs__"))).toEqual([]);
});

test("the lock of a process that was killed is taken over", async () => {
  const project = createProject().write({ [`${BASELINE}.lock/token`]: "" });
  await update(project, 3, 5, "declined");
  expect(project.read(BASELINE).match(/declined/g)).toHaveLength(15);
  expect(readdirSync(project.path("__logs__"))).toEqual(["cart.test.js.baseline"]);
});
