import { jsonOf } from "@slf4t/equality/internal";
import type { TextSource } from "@slf4t/recording/internal";
import { isObject, kindOfValue, MASK } from "@slf4t/values";
import { util } from "../files/node-modules.js";
import { withoutFrames } from "./truth-line.js";

/** As deep as `util.inspect` shows values, with `%o`. */
const MAX_DEPTH = 4;

/**
 * A text with objects in it as version 1 formatted it, which was by `util.format` alone. If that shows what is now
 * hidden, it returns the text as it is `now`.
 */
export function versionOneText(source: TextSource, now: string): string {
  try {
    const then = formatPlainly(source);
    const masks = (text: string): number => text.split(MASK).length;
    return masks(now) > masks(then) || hidesText(valuesOf(source), 0) ? now : then;
  } catch {
    return now;
  }
}

const HIDDEN_STACK = /^ *\[stack\]: (?:.* \+\n)*.*$/gm;

/**
 * The one of `stored` that shows the same errors as `text`, or else `text`. `%o` lists an error's own properties in
 * their order, and the recorded copy of an error has them in another order, with `[name]` among them.
 */
export function withStoredErrors(text: string, stored: () => readonly string[]): string {
  if (!text.includes("[stack]: ")) return text;
  const sortedLines = (formatted: string): string =>
    withoutFrames(formatted)
      .replace(HIDDEN_STACK, "")
      .split(/,?\n/)
      .filter((line) => line !== "" && !/^ *\[name\]: /.test(line))
      .sort()
      .join("\n");
  const wanted = sortedLines(text);
  return stored().find((candidate) => candidate.includes("[stack]: ") && sortedLines(candidate) === wanted) ?? text;
}

function formatPlainly({ isFormat, args }: TextSource): string {
  const { format } = util();
  const values = args.map((arg) => ("args" in arg ? formatPlainly(arg) : arg.value));
  if (isFormat && typeof values[0] === "string" && values.length > 1) {
    const first = values.shift() as string;
    const fill = (verb: string): string =>
      verb === "%%" ? "%" : values.length > 0 ? format(verb, values.shift()) : verb;
    values.unshift(first.replace(/%[sdifjoOc%]/g, fill));
  }
  return values.map((value) => format(value)).join(" ");
}

function valuesOf({ args }: TextSource): unknown[] {
  return args.flatMap((arg) => ("args" in arg ? valuesOf(arg) : [arg.value]));
}

/** Whether a `toJSON` inside `value` gives a record that lacks a string of its object. One that gives text only reformats. */
function hidesText(value: unknown, depth: number): boolean {
  if (!isObject(value) || depth > MAX_DEPTH + 1 || kindOfValue(value) === "bytes") return false;
  const json = jsonOf(value);
  if (!isObject(json)) {
    const items = /^(Map|Set)$/.test(kindOfValue(value)) ? [...(value as Set<unknown>).values()] : Object.values(value);
    return items.some((item) => hidesText(item, depth + 1));
  }
  const { inspect } = util();
  const shown = inspect(JSON.parse(JSON.stringify(json)), { depth: null });
  const strings = inspect(value).match(/(?<=: )'[^'\n]+'/g) ?? [];
  return strings.some((text) => !shown.includes(text.slice(1, -1)));
}
