import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { linksIn } from "../manual/links.js";
import { filesOf, readmeProgram } from "../manual/pages.js";
import { jsonLines, Project, tool } from "../project.js";

const project = new Project(afterAll).write(readmeProgram());
const readme = () => project.read("node_modules/slf4t/README.md");
const writeManifest = (type) => project.write({ "package.json": JSON.stringify({ name: "shop", type }) });

beforeAll(() => {
  const tools = ["tsx@4", "typescript@5.9", "@types/node@20", "jest@30", "ts-jest@29", "@types/jest@30"];
  return project.succeed("npm", ["install", "--no-audit", "--no-fund", inject("bundle"), ...tools]);
});

test.each(["commonjs", "module"])("its commands run its snippets in a new project of type %s", async (type) => {
  const [start, check] = readme().match(/npx -y tsx [^`\n]*/g);
  writeManifest(type);
  expect(jsonLines((await project.bash(start)).stdout)).toMatchObject([{ level: "WARN", logger: "shop/checkout" }]);
  expect((await project.bash(check)).stdout).toContain("# pass 1");
});

test("its test runs with the target that tsc --init sets", async () => {
  writeManifest("module");
  await project.succeed("npx", ["tsc", "--init"]);
  await project.succeed("npx", ["tsc", "--types", "node", "--rootDir", "src", "--outDir", "dist"]);
  expect(await project.succeed(process.execPath, ["--test", "dist/checkout.test.js"])).toContain("# pass 1");
});

test("its test runs under ts-jest, with Jest's own `test`", async () => {
  const compilerOptions = { module: "commonjs", target: "es2022", strict: true, esModuleInterop: true };
  writeManifest("commonjs").write({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "jest.config.json": JSON.stringify({ preset: "ts-jest", roots: ["jest"] }),
    "jest/checkout.ts": project.read("src/checkout.ts"),
    "jest/checkout.test.ts": project
      .read("src/checkout.test.ts")
      .replace(/^import .*"node:test".*$/m, "")
      .replace('.js"', '"'),
  });
  expect((await project.run("npx", ["jest"])).stderr).toMatch(/Tests: +1 passed/);
});

test("its set-up file fails the test that logs the secret, and only that one", async () => {
  const setUp = filesOf("README.md")["vitest.setup.ts"];
  const user = new Project()
    .addBuilt()
    .link("vitest", "diff")
    .write({
      "vitest.setup.ts": setUp,
      "vitest.config.js": 'export default { test: { setupFiles: ["vitest.setup.ts"] } };',
      "a.test.js": `
      import { log } from "slf4t";
      import { test } from "vitest";
      test.each(["harmless", "hunter2"])("%s", (password) => log.debug("m", { password }));`,
    });
  const { stdout } = await user.node([tool("vitest/vitest.mjs"), "run"], { NO_COLOR: "1" });
  expect(stdout).toMatch(/× hunter2.*Tests +1 failed \| 1 passed/s);
});

test("every link of the manual works in node_modules", () => {
  const links = linksIn(project.path("node_modules/slf4t"));
  expect(links.map(({ target }) => target)).toContain("docs/images/terminal.svg");
  expect(links.filter(({ isBroken }) => isBroken)).toEqual([]);
});
