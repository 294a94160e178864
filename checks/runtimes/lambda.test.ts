import { expect, test } from "vitest";
import { compile } from "../package/compile.js";
import { jsonLines, Project } from "../project.js";
import { installedProject, LOG_LEVEL, linesOfCheckout, recipe, SHOP } from "./recipe.js";

test("a minified bundle runs alone, with its names, levels and context", async () => {
  const project = (await installedProject()).link("esbuild", "@types/node");
  project.write({ ...SHOP, ...recipe("AWS Lambda, with esbuild") });
  await compile(project, { outDir: "compiled" });
  expect(await project.node(["compiled/build.js"])).toEqual({ code: 0, stdout: "", stderr: "" });
  const bundle = project.read("dist/index.cjs");
  expect(bundle + project.read("dist/index.cjs.map")).not.toContain(project.folder);
  expect(project.read("dist/index.cjs.map")).not.toMatch(/@babel|magic-string/);

  // Lambda may freeze the process as soon as the handler has answered, as this kills it.
  const task = new Project().write({ "index.cjs": bundle, "package.json": "{}" });
  const invoke = `require("./index.cjs").handler({ id: 17 }, { awsRequestId: "r-1" }).then(() => process.kill(process.pid, "SIGKILL"))`;
  const { stderr } = await task.node(["-e", invoke], { LOG_LEVEL });
  expect(jsonLines(stderr)).toMatchObject(linesOfCheckout({ requestId: "r-1" }));
});
