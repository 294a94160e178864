/**
 * One of Node's own modules, or `undefined` if the runtime lacks it: `builtinModule<typeof import("node:fs")>("fs")`.
 * Reaching it through `process` keeps `node:` imports out of the code, so bundlers have nothing to resolve.
 */
export function builtinModule<Module>(id: string): Module | undefined {
  try {
    return globalThis.process?.getBuiltinModule?.(id) as Module | undefined;
  } catch {
    // Next.js's edge runtime has a `process` whose functions all throw.
    return undefined;
  }
}
