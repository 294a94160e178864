// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that JSON escapes
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** What `JSON.stringify` puts between the quotes. Most strings need no escape, and looking is cheaper than calling. */
export function escapeJson(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}

/** Joins into one flat string. A cached concatenation would be walked piece by piece for every line it is part of. */
export function joinFlat(...pieces: string[]): string {
  return pieces.join("");
}
