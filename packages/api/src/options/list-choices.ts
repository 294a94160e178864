/** Joins choices as a sentence does: `a, b or c`. */
export function listChoices(choices: readonly string[]): string {
  return choices.join(", ").replace(/,([^,]*)$/, " or$1");
}
