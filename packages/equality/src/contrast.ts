import { describeValue, quote } from "./describe-value.js";

/** `expected …, got …`, phrased so that two different values never read alike. */
export function contrast(expected: unknown, actual: unknown): string {
  if (typeof expected === "string" && typeof actual === "string") return contrastText(expected, actual);
  const wanted = describeValue(expected);
  const found = describeValue(actual);
  if (wanted !== found) return `expected ${wanted}, got ${found}`;
  const what = typeof actual === "object" ? "object" : typeof actual;
  return `expected ${wanted}, got a different ${what} that prints the same`;
}

/** The same for values that a comparer has rejected, which may well be alike. */
export function contrastRejected(expected: unknown, actual: unknown): string {
  const found = describeValue(actual);
  return describeValue(expected) === found ? `a comparer rejects ${found}` : contrast(expected, actual);
}

const LEAD = 24;
const WINDOW = 80;

function contrastText(expected: string, actual: string): string {
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  const isLong = Math.max(expected.length, actual.length) > WINDOW;
  const start = isLong ? Math.max(0, at - LEAD) : 0;
  const excerpt = (text: string): string =>
    `${start > 0 ? "…" : ""}${quote(text.slice(start, start + WINDOW))}${text.length > start + WINDOW ? "…" : ""}`;
  const message = `expected ${excerpt(expected)}, got ${excerpt(actual)}`;
  // Beyond ASCII, different characters may look the same: a Cyrillic letter, or an accent that stands alone.
  if (expected.charCodeAt(at) > 126 || actual.charCodeAt(at) > 126) {
    return `${message} (at index ${at}: ${codeAt(expected, at)}, not ${codeAt(actual, at)})`;
  }
  return isLong ? `${message} (from index ${at})` : message;
}

function codeAt(text: string, at: number): string {
  const code = text.codePointAt(at);
  return code === undefined ? "the end" : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
