import { expect, test } from "vitest";
import { tool } from "../project.js";
import { readerProject } from "./reader-project.js";
import { inlineCode } from "./recipes.js";

test("with a warm cache, ts-jest knows the matchers only if tsconfig includes the set-up file", async () => {
  const project = readerProject().write({
    "package.json": '{ "name": "shop" }',
    "jest.config.json": JSON.stringify({
      preset: "ts-jest",
      cacheDirectory: "<rootDir>/cache",
      setupFilesAfterEnv: ["<rootDir>/jest.setup.ts"],
    }),
    "jest.setup.ts": 'import "slf4t/recording/jest";',
  });
  const compilerOptions = {
    module: "commonjs",
    target: "es2022",
    strict: true,
    esModuleInterop: true,
    types: ["jest"],
  };

  /** Runs Jest twice. Only the test changes in between, so the second run has the set-up file in its cache. */
  async function coldAndWarm(tsconfig) {
    project.write({ "tsconfig.json": JSON.stringify({ compilerOptions, ...tsconfig }) });
    const outputs = [];
    for (const message of ["first", "second"]) {
      project.write({
        "src/shop.test.ts": `
          import { log } from "slf4t";
          import { hookGlobally } from "slf4t/recording";

          test("logs", () => {
            const logs = hookGlobally();
            log.info("${message}");
            expect(logs).toHaveLogged({ message: "${message}" });
          });`,
      });
      outputs.push((await project.node([tool("jest/bin/jest.js"), "--runInBand"], { NO_COLOR: "1" })).stderr);
    }
    return outputs;
  }

  const passed = expect.stringMatching(/Tests: +1 passed/);
  expect(await coldAndWarm({ include: ["src"] })).toEqual([
    passed,
    expect.stringContaining("Property 'toHaveLogged' does not exist"),
  ]);
  const recipe = JSON.parse(`{ ${inlineCode("docs/guides/testing.md", '"include"')} }`);
  expect(await coldAndWarm(recipe)).toEqual([passed, passed]);
});
