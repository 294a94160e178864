import { maskMatches } from "./mask-matches.js";
import { addRests, isInsidePath, type Path, splitPath } from "./paths.js";
import type { Redaction } from "./value-rules.js";

/** Far longer than any entry. Only the start of a longer key is compared. */
const MAX_KEY_LENGTH = 4096;

/**
 * Compiles `redact`. Every entry is a key name, so `"user.password"` also masks a flat key spelled that way. One with
 * dots or pino's brackets is a path from the top as well, in which `*` stands for any key and an index may be left out.
 * A RegExp masks its matches in every text.
 */
export function createRedaction(entries: readonly (string | RegExp)[]): Redaction | undefined {
  if (entries.length === 0) return undefined;
  const names = new Set(entries.flatMap((entry) => (typeof entry === "string" ? spellingsOf(entry) : [])));
  const patterns = entries.filter((entry) => typeof entry !== "string");
  const text = patterns.length > 0 ? maskMatches(patterns) : undefined;
  const paths = [...names].filter((name) => /[.[*]/.test(name)).map(splitPath);

  const namesOnly = at([]);
  function at(open: readonly Path[]): Redaction {
    const under = (key: string | number): Redaction | true => {
      if (open.length === 0 && typeof key === "number") return namesOnly;
      // A Map may have any key.
      const name = Object(key) === key ? "" : String(key).slice(0, MAX_KEY_LENGTH).toLowerCase();
      if (typeof key === "string" && names.has(name)) return true;
      if (open.length === 0) return namesOnly;
      const next: Path[] = [];
      for (const path of open) {
        if (isInsidePath(path, name)) return true;
        addRests(next, path, name, typeof key === "number");
      }
      for (const rest of next) if (rest.length === 0) return true;
      return next.length === 0 ? namesOnly : at(next);
    };
    under.text = text;
    return under;
  }
  return at(paths);
}

/**
 * An entry also matches without the spaces that splitting a list at commas leaves. One for `error` also matches
 * `_error`, the name that this field gets when the call has an Error too. The event's error may be under
 * `error` or `err`, and a format may write it under the other key, so a path into either covers both.
 */
function spellingsOf(entry: string): string[] {
  const name = entry.trim().toLowerCase();
  const aliases = ["error", "_error", "err"].map((key) => name.replace(/^err(or)?(?=[.[])/, key));
  return [entry.toLowerCase(), name, name.replace(/^error$/, "_error"), ...aliases];
}
