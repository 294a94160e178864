// biome-ignore lint/suspicious/noControlCharactersInRegex: the codes start with the escape character
const COLOR_CODE = /\u001b\[[\d;:?]*[A-Za-z]/g;

/** `text` without the codes by which a terminal colours it or moves its cursor. */
export function withoutColor(text: string): string {
  return text.replace(COLOR_CODE, "");
}
