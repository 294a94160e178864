import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getLoggerForCurrentModule } from "@slf4t/api";
import { expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";

const OWN_NAME = "@slf4t/api/registry/module-logger.test";

test("a module is named after its package and its path, with and without import.meta", () => {
  expect([getLoggerForCurrentModule().name, getLoggerForCurrentModule(import.meta).name]).toEqual([OWN_NAME, OWN_NAME]);
});

test.each([
  ["src/checkout.ts", "shop/checkout"],
  ["dist/checkout.cjs", "shop/checkout"],
  ["lib/db/index.js", "shop/db"],
  ["build/index.mjs", "shop"],
  ["tools/src/run.v2.js", "shop/tools/src/run.v2"],
  ["src/caf é#.js", "shop/caf é#"],
])("%s is %s, wherever the package lies", (file, name) => {
  const root = join(tempFolder(), "src", "my (shop)");
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(join(root, "package.json"), '\ufeff{ "name": "shop" }');
  writeFileSync(join(root, "dist/package.json"), '{ "type": "commonjs" }');
  expect(getLoggerForCurrentModule({ url: `${pathToFileURL(join(root, file))}?v=1` }).name).toBe(name);
});

test("a module that is no file gets the root logger", () => {
  expect(getLoggerForCurrentModule({ url: "https://example.com/app.js" }).name).toBe("ROOT");
});

test("it neither depends on the stack-trace settings nor changes them", () => {
  const { prepareStackTrace, stackTraceLimit } = Error;
  onTestFinished(() => void Object.assign(Error, { prepareStackTrace, stackTraceLimit }));
  const own = { prepareStackTrace: vi.fn(() => "nothing"), stackTraceLimit: 0 };
  Object.assign(Error, own);
  const { name } = getLoggerForCurrentModule();
  expect([name, Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([OWN_NAME, own.prepareStackTrace, 0]);
});
