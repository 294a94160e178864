const MAX_LINE = 200;

export function shorten(line: string): string {
  return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line;
}

/** The rows of the first items, and a count of the rest. */
export function firstOf<Item>(items: readonly Item[], rowsOf: (item: Item) => string[], limit = 20): string[] {
  const rest = items.length - limit;
  return [...items.slice(0, limit).flatMap(rowsOf), ...(rest > 0 ? [`  … ${rest.toLocaleString("en-US")} more`] : [])];
}
