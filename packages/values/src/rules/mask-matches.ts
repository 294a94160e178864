import { MASK } from "./value-rules.js";

/**
 * Gives the function that masks each match of `patterns`. All are matched against the text as it came: masking one
 * first could break another's match, and leave the rest of that secret showing.
 */
export function maskMatches(patterns: readonly RegExp[]): (text: string) => string {
  const searches = patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`));
  return (text) => {
    let ranges: [start: number, end: number][] | undefined;
    for (const search of searches) {
      search.lastIndex = 0;
      if (!search.test(text)) continue;
      search.lastIndex = 0;
      ranges ??= [];
      for (const { 0: match, index } of text.matchAll(search)) if (match) ranges.push([index, index + match.length]);
    }
    if (!ranges) return text;
    let masked = "";
    let done = 0;
    for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
      if (start >= done) masked += text.slice(done, start) + MASK;
      done = Math.max(done, end);
    }
    return masked + text.slice(done);
  };
}
