import { invalidOption } from "@slf4t/api/internal/options";
import type { Path } from "@slf4t/values";

const SEGMENT = /\[(["'`])(.*?)\1\]|\[([^[\]]*)\]|([^.[\]]+)/g;
const WANTED = 'a path such as "user.password", "users[*].key" or \'headers["x-key"]\'';

/** Reads a path of pino's `redact`. Unlike an entry of a provider's, it is exact: in letter case, depth and indexes. */
export function parsePath(path: string): Path {
  if (typeof path !== "string") throw invalidOption("path in redact", path, WANTED);
  const between = path.replace(SEGMENT, "k");
  const isValid = /^k(\.?k)*$/.test(between) && !/,/.test(path.replace(/\[(["'`]).*?\1\]/g, ""));
  if (!isValid) throw invalidOption("path in redact", path, WANTED);
  return [...path.matchAll(SEGMENT)].map(([, , quoted, bracketed, bare]) => (quoted ?? bracketed ?? bare) as string);
}

/** What is left of the paths that lead through `key`. An empty one ends there. */
export function pathsThrough(paths: readonly Path[], key: string): Path[] {
  const rests: Path[] = [];
  for (const path of paths) if (path[0] === key || path[0] === "*") rests.push(path.slice(1));
  return rests;
}
