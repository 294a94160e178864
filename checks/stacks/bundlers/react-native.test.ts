import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { transformSync } from "@babel/core";
import { describe, expect, test } from "vitest";
import { CHECKOUT } from "../../project.js";

const require = createRequire(import.meta.url);

/** Loads built files as Metro does: each through React Native's Babel preset, into a realm with nothing of Node. */
function createApp(console, profile) {
  const realm = createContext({ console, setTimeout, clearTimeout, queueMicrotask });
  runInContext("var window = globalThis, navigator = { product: 'ReactNative' }, process = { env: {} };", realm);
  const options = { enableBabelRuntime: false, unstable_transformProfile: profile };
  const presets = [[require.resolve("@react-native/babel-preset"), options]];
  const modules = new Map();
  return function load(filename) {
    if (!modules.has(filename)) {
      modules.set(filename, {});
      const source = readFileSync(filename, "utf8");
      const { code } = transformSync(source, { filename, presets, babelrc: false, configFile: false });
      const run = runInContext(`(function (exports, require) {${code}\n})`, realm);
      run(modules.get(filename), (specifier) => load(join(dirname(filename), specifier)));
    }
    return modules.get(filename);
  };
}

describe.each(["default", "hermes-stable"])("with the %s profile of React Native's Babel preset", (profile) => {
  test.each(["js", "cjs"])("slf4t and slf4t/console compile from their .%s files, and log", (extension) => {
    const calls = [];
    const methods = ["debug", "info", "log", "warn", "error"];
    const console = Object.fromEntries(methods.map((name) => [name, (...args) => calls.push([name, ...args])]));
    const load = createApp(console, profile);
    const { getLogger, lazy, setProvider } = load(join(CHECKOUT, `dist/index.${extension}`));
    const { ConsoleProvider } = load(join(CHECKOUT, `dist/console/index.${extension}`));

    setProvider(new ConsoleProvider({ redact: ["password"] }));
    const log = getLogger("shop/cart").with("user", "ada");
    log.debug("below the level");
    log.warn("card declined", { password: "hunter2", total: lazy(() => 17), tags: new Set(["a", "b"]) });

    expect(calls.map(([method]) => method)).toEqual(["warn"]);
    expect(calls[0].filter((part) => typeof part === "string").join(" ")).toMatch(/shop\/cart.*card declined/);
    expect(JSON.parse(JSON.stringify(calls[0].at(-1)))).toEqual({
      user: "ada",
      password: "[Redacted]",
      total: 17,
      tags: ["a", "b"],
    });
  });
});
