import { readFile } from "node:fs/promises";
import { nameCalls, PLUGIN_NAME } from "../name-calls.js";
import { FUNCTION_NAME } from "../source/find-logger-calls.js";
import { linkedMapOf } from "./linked-map.js";

interface LoadedFile {
  readonly path: string;
  readonly with?: Readonly<Record<string, string>>;
}

/** The part of esbuild's `PluginBuild` that is used here. */
interface Build {
  readonly initialOptions: { readonly loader?: Readonly<Record<string, string>> };
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: LoadedFile) => Promise<unknown>): void;
}

/**
 * A plugin for esbuild that gives each `getLoggerForCurrentModule()` the name that it has unbundled. esbuild lets one
 * plugin load a file, so list this one after those that compile scripts themselves.
 *
 * @example
 * ```ts
 * import { build } from "esbuild";
 * import { moduleNames } from "slf4t/plugin/esbuild";
 *
 * await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [moduleNames()] });
 * ```
 */
export function moduleNames(): { name: string; setup(build: object): void | Promise<void> } {
  return {
    name: PLUGIN_NAME,
    setup(build: Build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, (file) => load(file, loaderOf(build, file.path)));
    },
  };
}

/** A result without `contents` leaves the file to the next plugin, or to esbuild. */
async function load({ path, with: attributes }: LoadedFile, loader: string): Promise<object | undefined> {
  if (attributes?.type || !/^([jt]sx?|default)$/.test(loader)) return undefined;
  const code = await readFile(path, "utf8");
  if (!code.includes(FUNCTION_NAME)) return undefined;
  const warnings: { text: string }[] = [];
  const named = nameCalls({ code, file: path, map: linkedMapOf(code, path), warn: (text) => warnings.push({ text }) });
  if (!named) return { warnings };
  const map = `data:application/json;base64,${Buffer.from(named.map).toString("base64")}`;
  return { contents: `${named.code}\n//# sourceMappingURL=${map}`, loader };
}

/** The loader that the build has set for a file. As in esbuild, the longest extension decides. */
function loaderOf({ initialOptions: { loader = {} } }: Build, path: string): string {
  const [extension = ""] = Object.keys(loader)
    .filter((each) => each !== "" && path.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return (extension && loader[extension]) || "default";
}
