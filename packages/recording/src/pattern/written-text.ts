import { type LogEvent, levelName } from "@slf4t/api";
import { createValueRules, type NamedLevels, resolveEvent } from "@slf4t/api/spi";

const MAX_SIZE = 64 * 1024 * 1024;
const RULES = /* @__PURE__ */ createValueRules({ maxDepth: 1000, maxSize: MAX_SIZE });
const CUT = new RegExp(`\\[Cut: (deeper than 1000 levels|event larger than ${MAX_SIZE} bytes)\\]`);

/**
 * The event as a backend would write it, followed by each string that JSON had to escape, as it is: a secret with a
 * quote in it must be found too. The timestamp is left out, or a search for digits would fail now and then.
 */
export function writtenText(event: LogEvent, levels: NamedLevels): string {
  const { logger, message, fields } = resolveEvent(event, RULES);
  const escaped: string[] = [];
  const noteEscaped = (key: string, value: unknown): unknown => {
    for (const text of [key, value]) {
      if (typeof text === "string" && JSON.stringify(text).length > text.length + 2) escaped.push(text);
    }
    return value;
  };
  const envelope = JSON.stringify({ level: levelName(event.level, levels), logger, message }, noteEscaped);
  const rest = JSON.stringify(fields.toObject(), noteEscaped);
  if (CUT.test(envelope) || CUT.test(rest)) {
    throw new RangeError(
      "Cannot search the text of an event that is nested more than 1,000 levels deep or over 64 MiB.",
    );
  }
  return [rest === "{}" ? envelope : `${envelope.slice(0, -1)},${rest.slice(1)}`, ...escaped].join("\n");
}
