import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { jsonLines, Project } from "../project.js";

const project = new Project(afterAll).write({
  "main.mjs": `
    import "slf4t/native/register";
    import { getLoggerForCurrentModule } from "slf4t";
    getLoggerForCurrentModule(import.meta).info("m");`,
  "main.cjs": `
    require("slf4t/native/register");
    require("slf4t").getLoggerForCurrentModule().info("m");`,
  "library.mjs": 'import "slf4t";',
  "library.cjs": 'require("slf4t");',
  // The debugger is told of every script, whichever loader has read it.
  "list-files.cjs": `
    const session = new (require("node:inspector").Session)();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params: { url } }) => url.includes("/slf4t/") && files.add(url));
    const files = new Set();
    session.post("Debugger.enable");
    process.on("exit", () => console.log(JSON.stringify([...files])));`,
});

beforeAll(async () => {
  await project.succeed("npm", ["install", "--no-audit", "--no-fund", inject("bundle")]);
  // As pnpm lays it out, behind a link.
  mkdirSync(project.path("store/node_modules"), { recursive: true });
  renameSync(project.path("node_modules/slf4t"), project.path("store/node_modules/slf4t"));
  symlinkSync(project.path("store/node_modules/slf4t"), project.path("node_modules/slf4t"));
});

test.each(["main.mjs", "main.cjs"])("%s loads its two entries and two chunks for its first line", async (file) => {
  const { stdout, stderr } = await project.node(["--require", "./list-files.cjs", file]);
  expect(jsonLines(stderr)).toMatchObject([{ logger: "shop/main", message: "m" }]);
  expect(JSON.parse(stdout)).toHaveLength(4);
});

test.each(["library.mjs", "library.cjs"])("%s, which needs no backend, loads one entry and one chunk", async (file) => {
  expect(JSON.parse((await project.node(["--require", "./list-files.cjs", file])).stdout)).toHaveLength(2);
});

test("a program that logs to a file loads none of Node's slow built-in modules", async () => {
  const code = 'require("./main.cjs"); require("node:fs").writeSync(1, process.moduleLoadList.join("\\n"));';
  const { stdout } = await project.write({ "built-ins.cjs": code }).node(["built-ins.cjs"], { LOG_OUTPUT: "shop.log" });
  expect(jsonLines(project.read("shop.log"))).toMatchObject([{ message: "m" }]);
  expect(stdout).toMatch(/^NativeModule fs$/m);
  expect(stdout.match(/^NativeModule (crypto|http|net|stream|tty|worker_threads|child_process)$/gm)).toBeNull();
});
