import { expect, test } from "vitest";
import { Project } from "../project.js";
import { compile } from "./compile.js";

const withTypes = (...names) => new Project().addBuilt().link("@types/node", ...names);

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
