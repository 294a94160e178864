import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { Project, tool } from "../project.js";
import { compile } from "./compile.js";
import { entriesOf, PACKAGE_FOLDERS } from "./entries.js";

const project = new Project(afterAll);
beforeAll(() =>
  project.succeed("npm", ["install", "--no-audit", "--no-fund", inject("bundle"), ...inject("packages")]),
);

describe.each(PACKAGE_FOLDERS)("%s", (folder) => {
  const tarball = inject("tarballs")[folder];

  test("passes publint", async () => {
    expect(await project.succeed(tool(".bin/publint"), ["run", "--strict", tarball])).toContain("All good!");
  });

  test("passes arethetypeswrong", async () => {
    const esmOnly = entriesOf(folder).flatMap(({ subpath, isEsmOnly }) => (isEsmOnly ? [subpath] : []));
    const check = (...args) => project.run(tool(".bin/attw"), [tarball, "--no-definitely-typed", ...args]);
    const excluded = esmOnly.length > 0 ? ["--exclude-entrypoints", ...esmOnly] : [];
    expect(await check(...excluded)).toMatchObject({ code: 0 });
    if (esmOnly.length > 0) expect(await check("--profile", "esm-only")).toMatchObject({ code: 0 });
  });
});

describe("with nothing installed beside it", () => {
  const user = new Project(afterAll);
  beforeAll(() => user.succeed("npm", ["install", "--no-audit", "--no-fund", inject("bundle")]));
  // These extend their runner, whose types they need.
  const entries = entriesOf().filter(({ specifier }) => !/\/(vitest|jest)$/.test(specifier));

  test("no peer, native binary or install script comes along", async () => {
    expect((await user.node(["-e", 'require.resolve("pino")'])).code).toBe(1);
    expect(user.read("package-lock.json")).not.toMatch(/"(hasInstallScript|os|cpu)":/);
    const files = readdirSync(user.path("node_modules"), { recursive: true });
    expect(files.filter((file) => /\.(node|wasm|exe)$/.test(file))).toEqual([]);
  });

  test("the plugins load, and a program loads nothing of them", async () => {
    const loadedBy = async (pattern) => {
      const chosen = entries.filter(({ specifier }) => pattern.test(specifier));
      const code = chosen.map(({ specifier }) => `require("${specifier}");`).join("");
      return user.succeed(process.execPath, [
        "-p",
        `${code} Object.keys(require.cache).map((file) => fs.readFileSync(file)).join("\\n")`,
      ]);
    };
    expect(await loadedBy(/\/plugin\//)).toContain("node_modules/@babel/parser/");
    const loaded = await loadedBy(/^(?!.*\/(plugin|otel|mocha|bun))/);
    expect(loaded.match(/packages\/plugin\/|node_modules\/(@babel|magic-string|@jridgewell)/g)).toBeNull();
  });

  test.each([
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
    ["commonjs", undefined],
  ])("the types of each entry compile with the module %s, also through import()", async (module, moduleResolution) => {
    const code = entries
      .map(
        ({ specifier }, at) =>
          `export * as all${at} from "${specifier}"; export const load${at} = () => import("${specifier}");`,
      )
      .join("\n");
    user.write({ "esm.mts": code, "cjs.cts": code });
    const typeRoots = [dirname(tool("@types/node"))];
    expect(await compile(user, { module, moduleResolution, typeRoots, noEmit: true })).toBe("");
  });
});

test.each(["slf4t", "@slf4t/api"])("getLogger from %s takes at most 10,000 bytes, minified and gzipped", (name) => {
  const stdin = { contents: `export { getLogger } from "${name}";`, resolveDir: project.folder };
  const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  const { length } = gzipSync(contents);
  console.log(`getLogger from ${name}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(10_000);
});

test("/register of the packages survives bundling, and serves the other installed copy and its lazy values", async () => {
  const contents = `
    import "@slf4t/native/register";
    import { lazy } from "@slf4t/api";
    import { log } from "slf4t";
    log.info(log.provider.name, { a: lazy(() => 1) });`;
  const outfile = project.path("bundle.js");
  buildSync({ stdin: { contents, resolveDir: project.folder }, bundle: true, format: "esm", outfile });
  expect(JSON.parse((await project.node([outfile])).stderr)).toMatchObject({ message: "native", a: 1 });
});
