import { join } from "node:path";
import { transformSync } from "esbuild";
import { CHECKOUT, tool } from "../../../project.js";
import { setUpFileOf } from "./manual.js";

const WORKSPACE = join(import.meta.dirname, "..");
const own = (path) => join(WORKSPACE, "node_modules", path);

/** For programs that are too large for the workspace, or need a later Node. */
const install = (project, ...packages) =>
  project.succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);

const toJavaScript = (code) => transformSync(code, { loader: "ts" }).code;
const toCommonJs = (code) => transformSync(code, { loader: "ts", format: "cjs" }).code;

/** The report of vitest and Jest, which also tells what has failed each file. */
function readJestReport(project, report) {
  const { testResults } = JSON.parse(project.read(report));
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  const files = testResults.map(({ name, status, message, assertionResults }) => ({
    path: name,
    hasFailed: status === "failed",
    text: [message, ...assertionResults.flatMap(({ failureMessages }) => failureMessages ?? [])].join("\n"),
  }));
  return { files, tests: tests.map(({ title, status }) => ({ title, hasFailed: status === "failed" })) };
}

const HOOKS = "describe, beforeAll, afterAll, beforeEach, afterEach";

const vitest = (add, ...flags) => ({
  kind: "vitest",
  add,
  imports: `import * as runner from "vitest";
    const { test, ${HOOKS} } = runner;
    const retried = (name, body) => test(name, { retry: 2 }, body);`,
  setUp: (code) => ({
    "setup.ts": code,
    "vitest.config.js": 'export default { test: { setupFiles: ["setup.ts"] } };',
  }),
  command: (report) => [
    ...["node_modules/vitest/vitest.mjs", "run", "--reporter=default", "--reporter=json", `--outputFile=${report}`],
    ...flags,
  ],
  read: readJestReport,
  reportsFiles: true,
  update: "-u",
});

const jest = (binary) => ({
  kind: "jest",
  compile: toCommonJs,
  imports: "const withDone = (body) => body;",
  setUp: (code) => ({
    "package.json": '{ "name": "shop" }',
    "setup.js": toCommonJs(code),
    "jest.config.js": 'module.exports = { setupFilesAfterEnv: ["./setup.js"], transform: {} };',
  }),
  command: (report) => [binary, "--json", `--outputFile=${report}`, "--no-watchman", "--runInBand"],
  read: readJestReport,
  reportsFiles: true,
  update: "-u",
});

const mocha = (name, ...flags) => ({
  kind: "mocha",
  imports: "const [test, beforeAll, afterAll, withDone] = [it, before, after, (body) => body];",
  setUp: (code) => ({ "setup.js": toJavaScript(code) }),
  command: (report) => [
    ...[
      own(`${name}/bin/mocha.js`),
      "--require",
      "./setup.js",
      "--reporter=json",
      `--reporter-option=output=${report}`,
    ],
    ...flags,
  ],
  read(project, report) {
    const { passes, pending, failures } = JSON.parse(project.read(report));
    const tests = [...passes, ...pending, ...failures].filter(({ title }) => !title.startsWith('"after all" hook'));
    return {
      tests: tests.map((test) => ({ title: test.title, hasFailed: failures.includes(test) })),
      text: failures.map(({ err }) => err.message).join("\n"),
    };
  },
});

const bun = (...flags) => ({
  kind: "bun",
  add: (project) => install(project, "bun@1"),
  program: "node_modules/.bin/bun",
  imports: `import * as runner from "bun:test";
    const { test, ${HOOKS} } = runner;
    const retried = (name, body) => test(name, body, { retry: 2 });
    const withDone = (body) => body;`,
  setUp: (code) => ({ "setup.ts": code }),
  command: (report) => [
    "test",
    "--preload",
    "./setup.ts",
    "--reporter=junit",
    `--reporter-outfile=${report}`,
    ...flags,
  ],
  read: (project, report) => ({
    tests: [...project.read(report).matchAll(/<testcase name="([^"(]*)"[^>]*>(\s*<failure)?/g)].map(
      ([, title, failure]) => ({ title, hasFailed: failure !== undefined }),
    ),
  }),
});

const nodeTest = {
  kind: "node",
  imports: `import { test, describe, before as beforeAll, after as afterAll, beforeEach, afterEach } from "node:test";
    const withDone = (body) => (_, done) => body(done);`,
  setUp: (code) => ({ "setup.js": toJavaScript(code) }),
  command: (report) => [
    ...["--import", "./setup.js", "--test", "--test-reporter=spec", "--test-reporter-destination=stdout"],
    ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
  ],
  read: (project, report) => ({
    tests: [...project.read(report).matchAll(/^ *(not )?ok \d+ - (.*?)( # (?:TODO|SKIP).*)?$/gm)].map(
      ([, not, title, directive]) => ({ title, hasFailed: not !== undefined && directive === undefined }),
    ),
  }),
};

const ON_NODE_24 = { program: "node_modules/.bin/node" };
const ONE_WORKER = ["--no-isolate", "--maxWorkers=1"];

const addVitest3 = (project) => project.linkFrom(WORKSPACE, { vitest3: "vitest" });
const addVitest4 = (project) => project.linkFrom(join(CHECKOUT, "checks"), "vitest");
const addVitest5 = (project) => install(project, "node@24", "vitest@5");

/** Each runner in its default configuration. */
export const RUNNERS = {
  "vitest 3.2": vitest(addVitest3, "--maxWorkers=2"),
  "vitest 4": vitest(addVitest4, "--maxWorkers=2"),
  "vitest 5": { ...vitest(addVitest5, "--maxWorkers=2"), ...ON_NODE_24 },
  "Jest 29": jest(own("jest29/bin/jest.js")),
  "Jest 30": jest(tool("jest/bin/jest.js")),
  "Mocha 10": mocha("mocha10"),
  "Mocha 12": mocha("mocha"),
  Bun: bun(),
  "node:test": nodeTest,
};

/** Configurations and versions in which a runner loads or ends its files in another way. */
export const VARIANTS = {
  "vitest 3.2 without isolation": vitest(addVitest3, ...ONE_WORKER),
  "vitest 4 without isolation": vitest(addVitest4, ...ONE_WORKER),
  "vitest 5 without isolation": { ...vitest(addVitest5, ...ONE_WORKER), ...ON_NODE_24 },
  "Mocha 12 in parallel": mocha("mocha", "--parallel", "--jobs=2"),
  "Bun with isolation": bun("--isolate"),
  "node:test on Node 24": { ...nodeTest, ...ON_NODE_24, add: (project) => install(project, "node@24") },
};

/** What the test files of every runner share, after the runner's own imports. */
const PRELUDE = `
  import { AsyncResource } from "node:async_hooks";
  import { appendFileSync } from "node:fs";
  import { log } from "slf4t";
  import { hookGlobally } from "slf4t/recording";
  import { currentLogs, hookTestLog, setTestLogDefaults } from "slf4t/testlog";
  const sleep = () => new Promise((resolve) => setTimeout(resolve, 2));
  /** Like a real server, it handles each request in the async context in which it was started. */
  const startServer = () => AsyncResource.bind(async (handle) => { await sleep(); handle(); });`;

/** A user's project with one runner, and the set-up file from the manual. */
export class Suite {
  #runCount = 0;

  constructor(project, runner) {
    this.project = project;
    this.runner = runner;
  }

  async install() {
    await this.runner.add?.(this.project);
    this.project.addBuilt().link("diff");
    this.setUp();
  }

  /** Writes the set-up file, as `change` leaves it. */
  setUp(change = (code) => code) {
    this.project.write(this.runner.setUp(change(setUpFileOf(this.runner.kind))));
  }

  /** Writes a test file, and returns its path. */
  add(name, code) {
    const { imports, compile = (text) => text } = this.runner;
    const path = `./test/${name}.test.js`;
    this.project.write({ [path]: compile(`${imports}\n${PRELUDE}\n${code}`) });
    return path;
  }

  /** Runs the runner once. `output` is what it has printed, and `failed` has the titles of the failed tests. */
  async run(args, env = {}) {
    const { project, runner } = this;
    const report = `report-${++this.#runCount}`;
    const program = runner.program ? project.path(runner.program) : process.execPath;
    const { code, stdout, stderr } = await project.run(program, [...runner.command(report), ...args], {
      NO_COLOR: "1",
      ...env,
    });
    try {
      const { tests, files, text = "" } = runner.read(project, report);
      const failed = tests.filter(({ hasFailed }) => hasFailed).map(({ title }) => title);
      return { code, tests, failed, files, output: stdout + stderr + text };
    } catch (cause) {
      throw new Error(`The runner ended with ${code}, and left no report:\n${stdout}${stderr}`, { cause });
    }
  }
}
