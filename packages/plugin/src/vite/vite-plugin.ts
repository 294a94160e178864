import { moduleNames as forEsbuild } from "../esbuild/esbuild-plugin.js";
import { PLUGIN_NAME } from "../name-calls.js";
import { moduleNames as forRollup, transform } from "../rollup/rollup-plugin.js";

/**
 * A plugin for Vite that gives each `getLoggerForCurrentModule()` the name that it has unbundled: in a build and in
 * the dev server, in libraries and in web workers too.
 *
 * @example
 * ```ts
 * // vite.config.ts
 * import { moduleNames } from "slf4t/plugin/vite";
 * import { defineConfig } from "vite";
 *
 * export default defineConfig({ plugins: [moduleNames()] });
 * ```
 */
export function moduleNames(): { name: string } {
  const plugin = {
    name: PLUGIN_NAME,
    enforce: "post",
    transform,
    // Workers and the dev server's libraries are bundled separately, without the application's plugins.
    config: () => ({ worker: { plugins: () => [forRollup()] } }),
    configEnvironment(this: { meta?: { rolldownVersion?: string } } | undefined) {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [forRollup()] } }
        : { esbuildOptions: { plugins: [forEsbuild()] } };
      return { optimizeDeps };
    },
  };
  return plugin;
}
