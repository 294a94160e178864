import { fileURLToPath } from "node:url";
import { SCRIPT_FILE } from "../script-file.js";

/** The part of webpack's `Compiler` that is used here. */
interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } };
}

/**
 * A plugin for webpack that gives each `getLoggerForCurrentModule()` the name that it has unbundled.
 *
 * @example
 * ```ts
 * // webpack.config.js
 * import { moduleNames } from "slf4t/plugin/webpack";
 *
 * export default { entry: "./src/main.js", plugins: [moduleNames()] };
 * ```
 */
export function moduleNames(): { apply(compiler: object): void } {
  // The loader is built beside this entry.
  const loader = fileURLToPath(new URL("./loader.cjs", import.meta.url));
  return {
    apply(compiler) {
      (compiler as Compiler).options.module.rules.push({ test: SCRIPT_FILE, enforce: "post", loader });
    },
  };
}
