/** The keys on the way to a value, from the top. `*` stands for any key. */
export type Path = readonly string[];

/** Reads dots and pino's brackets. A missing last bracket is tolerated, so that a typo does not leak a secret. */
export function splitPath(entry: string): Path {
  const segments = [...entry.matchAll(/\[\s*["'`](.*?)["'`]\s*(?:\]|$)|([^.[\]]+)/g)].map(
    (found) => found[1] ?? found[2] ?? "",
  );
  return segments.length > 0 ? segments : [entry];
}

/**
 * What is left of `path` inside `key`, for each way that it leads there; an empty path has arrived. This is the one rule
 * of `redact`, patterns and `ignoreFields`: letter case does not count, an array's index may be left out, and a key
 * with dots stands for as many segments.
 */
export function followPath(path: Path, key: string, isIndex: boolean): Path[] {
  const rests: Path[] = [];
  const lowerCase = path.map((segment) => segment.toLowerCase());
  addRests(rests, lowerCase, key.toLowerCase(), isIndex);
  return rests;
}

/** `followPath` for a path and a key in lower case. It allocates nothing for a key that the path does not lead to. */
export function addRests(rests: Path[], path: Path, key: string, isIndex: boolean): void {
  if (isIndex) rests.push(path);
  if (path[0] === key || path[0] === "*") rests.push(path.slice(1));
  if (!key.includes(".")) return;
  const parts = key.split(".");
  if (parts.length <= path.length && agree(path, parts)) rests.push(path.slice(parts.length));
}

/** Whether a key with dots names something inside the value at `path`, as `"db.auth.user"` does for `db.auth`. */
export function isInsidePath(path: Path, key: string): boolean {
  if (!key.includes(".")) return false;
  const parts = key.split(".");
  return parts.length > path.length && agree(path, parts.slice(0, path.length));
}

function agree(path: Path, parts: readonly string[]): boolean {
  return parts.every((part, at) => path[at] === part || path[at] === "*");
}
