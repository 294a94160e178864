/** The message of something thrown, whatever it is. */
export function messageOf(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return "unreadable";
  }
}

/** The text that stands in for a value that could not be read. */
export function threw(thrown: unknown): string {
  return `[Threw: ${messageOf(thrown)}]`;
}

/** Reads a property. Where a getter or a proxy throws, gives `"[Threw: <message>]"` instead. */
export function readProperty(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch (thrown) {
    return threw(thrown);
  }
}
