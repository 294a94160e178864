/**
 * Control characters, line separators and the marks that reorder text: all that could forge a line or drive a terminal.
 */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const BEYOND_PRINTABLE = /[^ -~]/;
/** Most values: ASCII with nothing to quote, which cannot be taken for another type. */
const NEEDS_NO_QUOTES = /^(?![-\d[{]|(?:true|false|null)$)[!#-<>-[\]-~]+$/;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** `text` on one line, with nothing in it that a terminal would act on. */
export function escapeControls(text: string): string {
  if (!BEYOND_PRINTABLE.test(text)) return text;
  return text.replace(
    UNSAFE,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The lines of `text`, without the empty ones at its end. Each must still be escaped. */
export function splitLines(text: string): [string, ...string[]] {
  const lines = text.split(/\r?\n/) as [string, ...string[]];
  while (lines.length > 1 && lines.at(-1) === "") lines.pop();
  return lines;
}

/** A key or a string value: quoted as in JSON if it could be misread. */
export function quoteIfNeeded(text: string): string {
  return /^$|^[[{]|[\s"=\\\p{C}]/u.test(text) ? escapeControls(JSON.stringify(text)) : text;
}

/** A value after `=`. A string that would pass for another type is quoted. */
export function valueText(value: unknown): string {
  if (typeof value === "number") return JSON.stringify(value);
  if (typeof value === "string" && NEEDS_NO_QUOTES.test(value)) return value;
  const isBare = typeof value === "string" && !/^(true|false|null|-?\d+(\.\d+)?(e[+-]?\d+)?)$/.test(value);
  return isBare ? quoteIfNeeded(value) : escapeControls(JSON.stringify(value));
}

/** Wraps text in an ANSI style, or leaves it alone. */
export type Paint = (style: string, text: string) => string;

export const STYLE = { faint: "2", red: "31", green: "32", yellow: "33", blue: "34", cyan: "36", alarm: "1;97;41" };

export function createPaint(hasColor: boolean): Paint {
  return hasColor ? (style, text) => `\u001b[${style}m${text}\u001b[0m` : (_, text) => text;
}
