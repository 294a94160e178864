import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, Project } from "../project.js";
import { withAllTools } from "./all-tools.js";
import { compile } from "./compile.js";
import { examplesOf } from "./doc-examples.js";

const read = (file) => readFileSync(join(CHECKOUT, file), "utf8");
const withTypes = (...names) => new Project().addBuilt().link("@types/node", ...names);

test("the docs' examples compile, and the provider among them passes the contract", async () => {
  const project = withAllTools();
  // The recipes for deploying are whole projects, which checks/runtimes compiles and runs.
  const pages = readdirSync(join(CHECKOUT, "docs")).filter((page) => page !== "deploying.md");
  for (const page of pages) project.write(examplesOf(`docs/${page}`));
  project.write({
    "given.d.ts": `
      declare function charge(): Promise<void>;
      declare const logs: import("slf4t/recording", { with: { "resolution-mode": "import" } }).RecordingProvider;`,
  });
  await compile(project, { outDir: "dist", skipLibCheck: true });
  expect(await project.succeed(process.execPath, ["--test", "dist/src/line-provider.test.js"])).toMatch(
    /# pass \d\d\n/,
  );
});

test("the README's failure report is a real one", () => {
  expect(read("README.md")).toContain(read("packages/recording/src/report/golden/nearest-event.txt"));
});

test("the types take every call form, and refuse a misspelt option or pattern", async () => {
  const project = withTypes().write({
    "calls.ts": `
      import { lazy, log } from "slf4t";
      import { NativeProvider } from "slf4t/native";
      import { hookGlobally, match } from "slf4t/recording";
      declare const caught: unknown;
      log.error("failed", caught);
      log.error(caught, { a: 1 });
      log.info({ a: 1 }, lazy(() => "m"));
      Promise.reject().catch(log.error);
      new NativeProvider({ output: process.stdout });
      // @ts-expect-error
      new NativeProvider({ format: "yaml" });
      // @ts-expect-error
      hookGlobally().assertLogged({ mesage: "m" });
      // @ts-expect-error
      match.gt("3");`,
  });
  expect(await compile(project, { noEmit: true })).toBe("");
});

test.each([
  ["vitest", "vitest", 'import { expect } from "vitest";', ["node"]],
  ["@jest/globals", "jest", 'import { expect } from "@jest/globals";', ["node"]],
  ["@types/jest", "jest", "", ["node", "jest"]],
  ["@types/jest", "jest", "", ["node", "jest"], "commonjs"],
])("the matchers are typed for %s (%#)", async (name, entry, prelude, types, module = "nodenext") => {
  const project = withTypes(name).write({
    "matchers.ts": `
      ${prelude}
      import "slf4t/recording/${entry}";
      import { hookGlobally } from "slf4t/recording";
      const logs = hookGlobally();
      expect(logs).toHaveLogged({ message: "m", fields: { a: expect.any(Number) } });
      expect(logs).not.toHaveLoggedTimes(2, { level: "warn" });
      expect(logs).toHaveLoggedSequence([{}]);
      // @ts-expect-error
      expect(logs).toHaveLogged({ mesage: "m" });`,
  });
  // As npm lays it out, beside the packages that depend on it.
  if (entry === "jest") project.link("expect");
  expect(await compile(project, { noEmit: true, skipLibCheck: true, types, module })).toBe("");
});
