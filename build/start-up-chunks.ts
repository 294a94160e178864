import { readFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { EsbuildPlugin } from "./esbuild-plugin.js";

/**
 * Puts the code that a program loads before its first line into two chunks: the native backend, and the API under it.
 *
 * esbuild makes one chunk for each set of entries that reach a module, and has no option to merge them. That gives well
 * over a dozen files, and Node spends more time on finding them than on their code. So every entry gets a bare import
 * of each module of a chunk. These imports only steer the splitting: the modules have no side effects to keep.
 *
 * @param startUp The source files of the entries that a program imports at start-up.
 * @param nativeFolder The source folder of the native backend. Only the entries in it load its chunk.
 */
export function startUpChunks(startUp: string[], nativeFolder: string): EsbuildPlugin {
  const isNative = (file: string): boolean => file.startsWith(nativeFolder + sep);
  return {
    name: "start-up-chunks",
    async setup({ esbuild, initialOptions, onLoad, onResolve }) {
      const entries = Object.values(initialOptions.entryPoints as Record<string, string>).map((file) => resolve(file));
      const { metafile } = await esbuild.build({
        entryPoints: startUp,
        tsconfig: initialOptions.tsconfig as string,
        bundle: true,
        format: "esm",
        metafile: true,
        outdir: "dist",
        write: false,
      });
      const reached = Object.keys(metafile.inputs).map((file) => resolve(file));
      const used = Object.values(metafile.outputs)
        .flatMap(({ inputs }) => Object.keys(inputs).map((file) => resolve(file)))
        .filter((file) => !entries.includes(file));
      initialOptions.logOverride = { ...initialOptions.logOverride, "ignored-bare-import": "silent" };

      // The chunks import some entries, such as the API's index. Those get the imports in a copy, to avoid a cycle.
      onResolve({ filter: /./ }, ({ kind, path }) =>
        kind === "entry-point" && reached.includes(resolve(path)) ? { path: resolve(path), suffix: "?entry" } : null,
      );
      onLoad({ filter: /index\.ts$/ }, ({ path, suffix }) => {
        if (!entries.includes(path) || (reached.includes(path) && !suffix)) return null;
        const imports = used
          .filter((file) => isNative(path) || !isNative(file))
          .map((file) => `import ${JSON.stringify(file)};`);
        return { contents: [readFileSync(path, "utf8"), ...imports].join("\n"), loader: "ts" };
      });
    },
  };
}
