import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Options } from "tsup";
import { bundledLicenses } from "./build/bundled-licenses.js";
import type { EsbuildPlugin } from "./build/esbuild-plugin.js";
import { startUpChunks } from "./build/start-up-chunks.js";

// Builds the package in the working folder: one of packages/*, or the root bundle. Its `exports` name the entries.
const manifest: { name: string; exports: Record<string, unknown> } = JSON.parse(readFileSync("package.json", "utf8"));
const isBundle = manifest.name === "slf4t";
const isApi = manifest.name === "@slf4t/api";
const root = isBundle ? process.cwd() : dirname(dirname(process.cwd()));

/** The private packages ship inside `@slf4t/api`, so that it has no dependencies. These are their entries there. */
const SHIPPED_IN_API: Record<string, string> = {
  "@slf4t/bridge": "bridge",
  "@slf4t/bridge/lines": "internal/lines",
  "@slf4t/equality": "equality",
  "@slf4t/equality/internal": "internal/equality",
  "@slf4t/runtime": "internal/runtime",
  "@slf4t/values": "internal/values",
  "@slf4t/values/snapshot": "internal/snapshot",
};

/** The source file of an entry such as `@slf4t/native/register`. */
function sourceOf(specifier: string): string {
  const [, folder = "", ...rest] = specifier.split("/");
  return join(root, "packages", folder, "src", ...rest, "index.ts");
}

/** The name in `dist` and the source file of an export, such as `./native/register`. */
function entryOf(subpath: string): [name: string, source: string] {
  const path = subpath.slice(2);
  const [first = "", second = "index"] = path.split("/");
  const shipped = Object.keys(SHIPPED_IN_API).find((specifier) => SHIPPED_IN_API[specifier] === path);
  if (shipped && (isBundle || isApi)) return [path, sourceOf(shipped)];
  if (!isBundle) return [path || "index", sourceOf(`${manifest.name}/${path}`)];
  if (first === "" || first === "spi") return [path || "index", sourceOf(`@slf4t/api/${path}`)];
  return [`${first}/${second}`, sourceOf(`@slf4t/${path}`)];
}

/** Makes a package such as `@slf4t/native` import the private packages from `@slf4t/api`, and not copy them. */
const importFromApi: EsbuildPlugin = {
  name: "import-from-api",
  setup(build) {
    build.onResolve({ filter: /^@slf4t\// }, ({ path }) =>
      path in SHIPPED_IN_API ? { path: `@slf4t/api/${SHIPPED_IN_API[path]}`, external: true } : undefined,
    );
  },
};

function pluginsOfPackage(): EsbuildPlugin[] {
  if (!isBundle) return isApi ? [] : [importFromApi];
  const startUp = ["@slf4t/api", "@slf4t/native", "@slf4t/native/register"].map(sourceOf);
  return [startUpChunks(startUp, dirname(sourceOf("@slf4t/native")))];
}

const options: Options = {
  entry: Object.fromEntries(
    Object.keys(manifest.exports)
      .filter((subpath) => subpath !== "./package.json")
      .map(entryOf),
  ),
  format: ["esm", "cjs"],
  target: "es2022",
  tsconfig: join(root, "tsconfig.json"),
  external: ["@jest/globals", "expect", "bun:test"],
  // tsup bundles each library that is not a dependency or a peer, such as the parser of the bundler plugins.
  esbuildPlugins: [...pluginsOfPackage(), bundledLicenses],
  // For a bare `require`, esbuild would put a shim under every entry, and webpack would warn users of it.
  define: { require: "module.require" },
  // Entries share their classes through chunks. With `treeshake`, Rollup makes the CJS chunks and leaves the syntax alone.
  splitting: true,
  treeshake: true,
  removeNodeProtocol: false,
  dts: {
    banner: '/// <reference lib="esnext.disposable" />',
    // Without an export, the types of an entry such as `register` would be no module, which `import()` refuses.
    footer: "export {};",
    // With `baseUrl`, a package is checked against the others' source, which has the members that their types leave out.
    compilerOptions: { baseUrl: root },
  },
  clean: true,
  silent: true,
};

// `.ci/run` builds the bundle once, and sets SKIP_BUILD for the scripts that would build it again.
export default isBundle && process.env.SKIP_BUILD ? [] : options;
