import { nameCalls } from "../name-calls.js";
import { FUNCTION_NAME } from "../source/find-logger-calls.js";

/** The part of a loader's context that webpack and Turbopack both have, and that is used here. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly _module?: { readonly type?: string };
  callback(error: null, content: string | Uint8Array, map?: unknown, meta?: unknown): void;
  emitWarning(warning: Error): void;
  addDependency(file: string): void;
}

/** Asks for each file as bytes, so that a file without the call is passed on unchanged. */
export const raw = true;

/**
 * A loader for Turbopack and webpack that gives each `getLoggerForCurrentModule()` the name that it has unbundled.
 *
 * @example
 * ```ts
 * // next.config.ts
 * export default { turbopack: { rules: { "*.{js,jsx,ts,tsx}": { loaders: ["slf4t/plugin/loader"] } } } };
 * ```
 */
export function loader(this: object, content: string | Uint8Array, map?: object | string, meta?: unknown): void {
  const context = this as LoaderContext;
  const source = content as string | Buffer;
  // A script that is imported as text, or copied as a file, is not a module.
  const isAsset = context._module?.type?.startsWith("asset");
  const named =
    source.includes(FUNCTION_NAME) &&
    !isAsset &&
    nameCalls({
      code: source.toString(),
      file: context.resourcePath,
      map,
      warn: (text) => context.emitWarning(new Error(text)),
      dependOn: (manifest) => context.addDependency(manifest),
    });
  // `meta` may hold a syntax tree, which no longer matches the edited code.
  if (named) context.callback(null, named.code, JSON.parse(named.map));
  else context.callback(null, content, map, meta);
}
