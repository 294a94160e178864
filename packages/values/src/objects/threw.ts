/** The message of something thrown, whatever it is. */
export function messageOf(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return "unreadable";
  }
}

/** The text to write for a value that could not be read. */
export function threw(thrown: unknown): string {
  return `[Threw: ${messageOf(thrown)}]`;
}

/** Reads a property. If a getter or a proxy throws, gives `"[Threw: <message>]"` instead. */
export function readProperty(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch (thrown) {
    return threw(thrown);
  }
}

/** The own enumerable properties, read one at a time: a getter that throws spoils only its own, and the caller may stop early. */
export function* propertiesOf(record: object): Iterable<[string, unknown]> {
  for (const key of Object.keys(record)) yield [key, readProperty(record, key)];
}
