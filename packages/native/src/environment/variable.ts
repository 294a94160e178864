/** An environment variable without the space and quotes that `.env` files and shells leave; empty if unset. */
export function readVariable(name: string): string {
  try {
    return unquote(globalThis.process?.env?.[name] ?? "");
  } catch {
    // Deno throws without --allow-env.
    return "";
  }
}

function unquote(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/s, "$2")
    .trim();
}
