/** An environment variable without the space and quotes that `.env` files and shells leave; empty if unset. */
export function readVariable(name: string): string {
  try {
    const text = globalThis.process?.env?.[name]?.trim() ?? "";
    return text.replace(/^(["'])(.*)\1$/s, "$2").trim();
  } catch {
    // Deno throws without --allow-env.
    return "";
  }
}
