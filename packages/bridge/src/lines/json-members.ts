/** A key of a line's JSON object, with its value, and with both as they stand on the line. */
export interface Member {
  readonly key: string;
  readonly value: unknown;
  readonly source: string;
}

/**
 * The members of a JSON object in the order written, or `undefined` if `text` is none. Unlike `JSON.parse`, it keeps
 * a key that stands twice, as pino writes them, and gives a BigInt for a whole number that would lose a digit.
 */
export function parseMembers(text: string): Member[] | undefined {
  if (!text.startsWith("{")) return undefined;
  try {
    JSON.parse(text);
    return splitMembers(text).map((source) => {
      const keyEnd = endOfString(source, 0);
      const value = parseExactly(source.slice(source.indexOf(":", keyEnd) + 1));
      return { key: JSON.parse(source.slice(0, keyEnd)), value, source };
    });
  } catch {
    return undefined;
  }
}

/** The place behind the string that opens at `start`, in valid JSON. */
function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

function splitMembers(json: string): string[] {
  const members: string[] = [];
  let start = 1;
  let depth = 0;
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === '"') at = endOfString(json, at) - 1;
    else if (char === "{" || char === "[") depth++;
    else if (char === "}" || char === "]") depth--;
    if ((char === "," && depth === 1) || (char === "}" && depth === 0)) {
      members.push(json.slice(start, at).trim());
      start = at + 1;
    }
  }
  return members.filter(Boolean);
}

function losesDigits(number: string): boolean {
  return /^-?\d{16,}$/.test(number) && String(Number(number)) !== number;
}

/** Node 20 does not show a reviver the source of a number, so long ones cross `JSON.parse` as marked strings. */
function parseExactly(json: string): unknown {
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  const mark = `bigint ${Math.random()} `;
  const token = /"|-?\d[\d.eE+-]*/g;
  let marked = "";
  let copied = 0;
  for (let found = token.exec(json); found; found = token.exec(json)) {
    if (found[0] === '"') token.lastIndex = endOfString(json, found.index);
    else if (losesDigits(found[0])) {
      marked += `${json.slice(copied, found.index)}"${mark}${found[0]}"`;
      copied = token.lastIndex;
    }
  }
  if (copied === 0) return JSON.parse(json);
  return JSON.parse(marked + json.slice(copied), (_key, value) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
