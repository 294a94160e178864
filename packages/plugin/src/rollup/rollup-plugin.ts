import { type NamedModule, nameCalls, PLUGIN_NAME } from "../name-calls.js";
import { SCRIPT_FILE } from "../script-file.js";
import { FUNCTION_NAME } from "../source/find-logger-calls.js";

/** The `transform` hook that Rollup and Vite share. */
export const transform = {
  // Newer bundlers use this to skip the handler. Older ones ignore it, so the handler checks again.
  filter: { id: SCRIPT_FILE, code: FUNCTION_NAME },
  handler(this: { warn(text: string): void }, code: string, id: string): NamedModule | undefined {
    if (!SCRIPT_FILE.test(id)) return undefined;
    return nameCalls({ code, file: id.replace(/\?.*$/s, ""), warn: (text) => this.warn(text) });
  },
};

/**
 * A plugin for Rollup that gives each `getLoggerForCurrentModule()` the name that it has unbundled.
 *
 * @example
 * ```ts
 * // rollup.config.js
 * import { moduleNames } from "slf4t/plugin/rollup";
 *
 * export default { input: "src/main.js", plugins: [moduleNames()] };
 * ```
 */
export function moduleNames(): { name: string } {
  // It runs after the other plugins, when a component has become plain JavaScript.
  const plugin = { name: PLUGIN_NAME, enforce: "post", transform: { ...transform, order: "post" } };
  return plugin;
}
