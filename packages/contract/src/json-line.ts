import { builtInKeys } from "@slf4t/api/internal/events";
import { DEFAULT_FIELD_KEYS, type FieldKeys } from "@slf4t/api/spi";
import type { WrittenEvent } from "./subject.js";

/**
 * Reads back a line of a provider that writes JSON. Throws if it does not parse, or has a key twice.
 *
 * @example
 * ```ts
 * import { parseJsonLine } from "slf4t/contract";
 *
 * parseJsonLine('{"level":"INFO","message":"paid","id":7}').fields; // { id: 7 }
 * ```
 */
export function parseJsonLine(line: string, keys: FieldKeys = DEFAULT_FIELD_KEYS): WrittenEvent {
  const parsed: Record<string, unknown> = JSON.parse(line);
  const repeated = findRepeatedKey(line);
  if (repeated !== undefined) throw new Error(`The key ${repeated} appears twice in ${line.trim().slice(0, 300)}`);
  const builtIns = builtInKeys(keys);
  const fields = Object.entries(parsed).filter(([key]) => !builtIns.includes(key));
  return {
    level: parsed[keys.level] as string,
    logger: parsed[keys.logger] as string | undefined,
    message: parsed[keys.message] as string,
    fields: Object.fromEntries(fields.map(([key, value]) => [key === keys.error ? "error" : key, value])),
  };
}

/** `JSON.parse` keeps the last of two keys silently. The text is known to be valid. */
function findRepeatedKey(json: string): string | undefined {
  const open: Set<string>[] = [];
  let lastString = "";
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === "{") open.push(new Set());
    else if (char === "}") open.pop();
    else if (char === ":") {
      if (open.at(-1)?.has(lastString)) return lastString;
      open.at(-1)?.add(lastString);
    } else if (char === '"') {
      const start = at++;
      while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
      lastString = json.slice(start, at + 1);
    }
  }
  return undefined;
}
