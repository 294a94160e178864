/**
 * What `errorRecord` gives for the usual error, which has only own properties and links to no other. For any other it
 * gives `undefined`. V8 reads keys that are spelled out faster, which saves a tenth of the time of such a line.
 */
export function simpleErrorRecord(error: Error): Record<string, unknown> | undefined {
  const isLinked = "cause" in error || "errors" in error || "error" in error || "suppressed" in error;
  if (isLinked || "originalError" in error || "response" in error || "toJSON" in error) return undefined;
  const { name } = error;
  if (Object.getPrototypeOf(error).constructor.name !== name) return undefined;
  const record: Record<string, unknown> = { name, message: error.message, stack: error.stack };
  for (const key in error) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this call away inside for-in, but not Object.hasOwn
    if (key === "__proto__" || !Object.prototype.hasOwnProperty.call(error, key)) return undefined;
    const value = error[key as keyof Error];
    if (value !== undefined) record[key] = value;
  }
  return record;
}
