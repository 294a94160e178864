/**
 * One of Node's own modules, or `undefined` in a browser: `builtinModule<typeof import("node:fs")>("fs")`. Reaching
 * it through `process` keeps `node:` imports out of the code, so bundlers have nothing to resolve.
 */
export function builtinModule<Module>(id: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(id) as Module | undefined;
}
