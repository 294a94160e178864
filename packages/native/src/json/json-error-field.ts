import { insideError, representationOf } from "@slf4t/values";
import type { FieldKey } from "./field-key.js";
import type { JsonValues } from "./json-values.js";
import { type LineLayout, STACK_TRACE } from "./line-layout.js";

/**
 * Writes the field `error` as `layout.errorEntries` does. For an ordinary Error it saves building the plain data
 * first. Returns `false` if the event must take the slow path.
 */
export function addErrorField(values: JsonValues, layout: LineLayout, key: FieldKey, error: unknown): boolean {
  const { out } = values;
  const record = ordinaryRecordOf(error);
  if (!record || key.masking === true) {
    const plain = values.plainOf(error, key.masking);
    for (const [name, value] of plain === undefined ? [] : layout.errorEntries(plain)) {
      out.addText(`,${JSON.stringify(name)}:${JSON.stringify(value)}`);
    }
    return !values.needsSlowPath;
  }
  const { hasType, stackTrace } = layout.errorLayout;
  const masking = insideError(key.masking, record);
  out.addEncoded(key.part);
  const start = values.open(error as object);
  for (const name of Object.keys(record)) {
    if (name === "stack" && stackTrace === "beside") continue;
    const isType = name === "name" && hasType && record.type === undefined;
    const written = isType ? "type" : name === "stack" && stackTrace ? STACK_TRACE : name;
    if (!values.addMember(name, record[name], masking(name, record), written)) return false;
  }
  values.close(start);
  return stackTrace !== "beside" || values.addMember("stack", record.stack, masking("stack", record), STACK_TRACE);
}

/** The properties of an Error whose parts are text, and whose keys do not conflict with the dialect's. */
function ordinaryRecordOf(error: unknown): Record<string, unknown> | undefined {
  try {
    if (!(error instanceof Error)) return undefined;
    const record = representationOf(error).content as Record<string, unknown>;
    const isText = [record.name, record.message, record.stack, record.type ?? ""].every(
      (part) => typeof part === "string",
    );
    return isText && !(STACK_TRACE in record) ? record : undefined;
  } catch {
    // The slow path meets the same exception, and writes its marker.
    return undefined;
  }
}
