/** Enough for a URL in a body in a body in a line, and a bound for text that is nothing but escapes. */
const MAX_DECODINGS = 16;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Undoes the escapes of JSON and of `util.inspect`. */
function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|["'`/\\bfnrtv])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (SHORT_ESCAPES[code] ?? code),
  );
}

function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-fA-F]{2}){1,4096}/g, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
  );
}

/** In a query string or a form, `+` is a space. */
function formDecoded(text: string): string {
  return text.includes("=") ? percentDecoded(text.replaceAll("+", " ")) : text;
}

/** `text` first, and then what it stands for if it holds escapes or percent-encoding, however they are nested. */
export function decodingsOf(text: string): string[] {
  if (!/[\\%+]/.test(text)) return [text];
  const decodings = new Set([text]);
  for (const decoded of decodings) {
    if (decodings.size >= MAX_DECODINGS) break;
    for (const decode of [unescaped, percentDecoded, formDecoded]) decodings.add(decode(decoded));
  }
  return [...decodings];
}
