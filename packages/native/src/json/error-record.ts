type Properties = Record<string, unknown>;

/**
 * What `representationOf` gives for an Error that has only its name, message, stack and own properties, and else nothing. It
 * saves looking for each of the rarer parts by name. Throws where a getter does.
 */
export function simpleErrorRecord(error: Error): Properties | undefined {
  const isLinked = "cause" in error || "errors" in error || "error" in error || "suppressed" in error;
  if (isLinked || "response" in error || "toJSON" in error) return undefined;
  const { name } = error;
  if (Object.getPrototypeOf(error).constructor.name !== name) return undefined;
  const record: Properties = { name, message: error.message, stack: error.stack };
  for (const key in error) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this call away inside for-in, but not Object.hasOwn
    if (key === "__proto__" || !Object.prototype.hasOwnProperty.call(error, key)) return undefined;
    const value = error[key as keyof Error];
    if (value !== undefined) record[key] = value;
  }
  return record;
}
