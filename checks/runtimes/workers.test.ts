import { afterAll, beforeAll, expect, test } from "vitest";
import { compile } from "../package/compile.js";
import { installedProject, LOG_LEVEL, linesOfCheckout, recipe, SHOP } from "./recipe.js";

// A worker's console reaches miniflare without its method, so the test's own entry answers with the calls.
const PROBE = `
  import worker from "./worker.js";
  export default {
    async fetch(request) {
      const calls = [];
      for (const method of ["debug", "log", "info", "warn", "error"]) console[method] = (...args) => calls.push([method, ...args]);
      await worker.fetch(new Request(request, { headers: { "cf-ray": "r-1" } }));
      return Response.json(calls);
    },
  };`;

const RUN = `
  import { Miniflare } from "miniflare";
  const modules = ["dist/probe.js", "dist/worker.js"].map((path) => ({ type: "ESModule", path }));
  const miniflare = new Miniflare({ modules, host: "127.0.0.1", cf: false, ...JSON.parse(process.argv[2]) });
  try {
    console.log(await (await miniflare.dispatchFetch("http://127.0.0.1/")).text());
  } finally {
    await miniflare.dispose();
  }`;

const FILES = recipe("Cloudflare Workers", "docs/reference/runtimes.md");
const project = await installedProject(afterAll, "miniflare@4.20260426.0");
project.link("esbuild", "@types/node").write({ ...SHOP, ...FILES, "dist/probe.js": PROBE, "run.js": RUN });
beforeAll(() => compile(project, { outDir: "compiled" }));

/** The lines of one request. Each must have come alone, through the method of its level. */
async function linesWith(compatibilityDate, compatibilityFlags, prelude = "") {
  project.write({ "src/worker.ts": prelude + FILES["src/worker.ts"] });
  expect(await project.node(["compiled/build.js"])).toEqual({ code: 0, stdout: "", stderr: "" });
  const options = { compatibilityDate, compatibilityFlags, bindings: { LOG_LEVEL } };
  const output = await project.succeed(process.execPath, ["run.js", JSON.stringify(options)]);
  expect(output).toMatch(/^\[\[.*\]\]\n$/);
  return JSON.parse(output).map(([method, text, ...rest]) => {
    const line = JSON.parse(text);
    expect([method, text.trim(), rest]).toEqual([line.level.toLowerCase(), text, []]);
    return line;
  });
}

test("with nodejs_compat, the lines are JSON with names, levels and context", async () => {
  expect(await linesWith("2026-04-01", ["nodejs_compat"])).toMatchObject(linesOfCheckout({ ray: "r-1" }));
});

// In the other cases there is no process.env, and so no Debug line.
test.each([
  ["nodejs_compat and an older date", "2024-09-23", "nodejs_compat", ""],
  ["nodejs_als alone and the global", "2026-04-01", "nodejs_als", 'import "./async-context.js";'],
])("with %s, context is kept", async (_, date, flag, prelude) => {
  expect(await linesWith(date, [flag], prelude)).toMatchObject(linesOfCheckout({ ray: "r-1" }).slice(1));
});

test("with no flag, the lines have their names and levels, and context ends at the first await", async () => {
  const lines = await linesWith("2026-04-01", []);
  expect(lines).toMatchObject(linesOfCheckout({}).slice(1));
  expect(lines.filter((line) => "ray" in line)).toEqual([]);
});
