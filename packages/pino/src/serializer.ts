import { Fields } from "@slf4t/api";
import { builtinModule } from "@slf4t/runtime";
import { isDeferred, isError, isObject, rebuildError, threw } from "@slf4t/values";

export type Serializer = (value: never) => unknown;

/**
 * What one of pino's serializers makes of `value`. Never throws. pino's standard one for errors is skipped: it
 * flattens causes into the message, and the rules for values keep them.
 */
export function serialize(serializer: Serializer, value: unknown): unknown {
  try {
    // The standard one changes only what has a message.
    if (typeof (value as Error | null)?.message !== "string") return serializer(value as never);
    if (isStandardForErrors(serializer)) return value;
    const result = serializer(value as never);
    // A wrapper of the standard one gives a record. As an Error again, it has its credentials masked like any other.
    const isFlatError = isObject(result) && "raw" in result && result.raw === value && isError(value);
    return isFlatError ? rebuildError({ ...result }, value) : result;
  } catch (thrown) {
    return threw(thrown);
  }
}

const isStandardCache = /* @__PURE__ */ new WeakMap<Serializer, boolean>();

/**
 * Whether `serializer` is `pino.stdSerializers.err` of any copy that is loaded. Importing pino to compare would find
 * one copy only, and fail where there is none. A bundled copy is not found, and so runs like a user's.
 */
export function isStandardForErrors(serializer: Serializer): boolean {
  let isStandard = isStandardCache.get(serializer);
  if (isStandard === undefined) {
    isStandard = loadedSerializers().includes(serializer);
    isStandardCache.set(serializer, isStandard);
  }
  return isStandard;
}

function loadedSerializers(): unknown[] {
  try {
    const modules = builtinModule<typeof import("node:module")>("module")?.createRequire(process.execPath).cache ?? {};
    return Object.keys(modules)
      .filter((path) => /pino-std-serializers[\\/]index\.js$/.test(path))
      .map((path) => modules[path]?.exports.err);
  } catch {
    // The runtime has no CommonJS loader.
    return [];
  }
}

/** If a serializer or a censor has turned the Error `original` into a record, makes it an Error again, so that it prints as one. */
export function keepErrorClass(result: unknown, original: unknown): unknown {
  const isRecord = isObject(result) && !isError(result) && !isDeferred(result);
  return isRecord && isError(original) ? rebuildError(Fields.of(result).toObject(), original) : result;
}
