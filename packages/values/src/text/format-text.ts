import { builtinModule } from "@slf4t/runtime";
import { threw } from "../objects/threw.js";
import { sizeMark } from "../rules/size-budget.js";
import type { Resolver, ValueRules } from "../rules/value-rules.js";
import { ValueWalk } from "../rules/value-walk.js";
import { InspectSanitizer } from "./inspect-sanitizer.js";

/** Formats arguments as text, with the redaction and limits of `rules`. It never throws. */
export type PartFormat = (args: readonly unknown[], resolve: Resolver, rules: ValueRules) => string;

const VERB = /%[sdifjoOc%]/g;
/** The depth of each verb that does not use the default of `util.inspect`. */
const DEPTHS: Record<string, number> = { "%o": 4, "%j": Infinity };

/** `undefined` if the runtime lacks `node:util`, or has only stubs that throw. */
const util = (() => {
  try {
    const found = builtinModule<typeof import("node:util")>("util");
    return found?.format("%d", 1) ? found : undefined;
  } catch {
    return undefined;
  }
})();

/** The first argument with its verbs filled, as by `util.format`, and the rest behind it. */
export const fillVerbs: PartFormat = ([format, ...args], resolve, rules) => {
  const show = createShow(resolve, rules);
  let used = 0;
  // One argument at a time, so that one that throws does not affect the others.
  const fill = (verb: string): string => (verb === "%%" ? "%" : used < args.length ? show(args[used++], verb) : verb);
  const text = typeof format === "string" && args.length ? show(format).replace(VERB, fill) : format;
  return joinParts([text, ...args.slice(used)], resolve, rules);
};

/** The parts side by side, as `console.log` shows them, less the deferred ones that are left out. */
export const joinParts: PartFormat = (parts, resolve, rules) => {
  const show = createShow(resolve, rules);
  const values = parts.map((part) => resolve(part, rules));
  return values
    .filter((value, at) => value !== undefined || parts[at] === undefined)
    .map((value) => show(value))
    .join(" ");
};

/** Shows one value after another, which together stay within the size limit. */
function createShow(resolve: Resolver, rules: ValueRules): (value: unknown, verb?: string) => string {
  let room = rules.maxSize;
  return (given, verb) => {
    if (room < 0) return "";
    const value = resolve(given, rules);
    const text = typeof value === "string" && (verb ?? "%s") === "%s" ? value : show(value, verb, resolve, rules);
    room -= text.length;
    return room < 0 ? text.slice(0, room) + sizeMark(rules.maxSize) : text;
  };
}

function show(value: unknown, verb: string | undefined, resolve: Resolver, rules: ValueRules): string {
  try {
    if (verb === "%c") return "";
    if (!util) {
      // Browsers have no `util.format`. There, every verb shows a primitive as it is and an object as JSON.
      const plain = new ValueWalk(rules, resolve).plain(value, 0, rules.redaction);
      return typeof plain === "object" ? JSON.stringify(plain) : String(plain);
    }
    const format = (shown: unknown): string => (verb ? util.format(verb, shown) : util.format(shown));
    // A number hides nothing, but converting an array to one joins all its items.
    const isNumber = /[dif]/.test(verb ?? "") && !Array.isArray(value);
    if (isNumber || !(Object(value) === value || typeof value === "string")) return format(value);

    const copy = new InspectSanitizer(
      rules,
      resolve,
      util.inspect,
      verb === "%j" ? "data" : verb === "%s" ? "string" : "inspect",
    );
    const depth = DEPTHS[verb ?? ""] ?? util.inspect.defaultOptions?.depth ?? Infinity;
    // One level past its depth, inspect still names an object, and tells whether it is empty.
    const text = format(copy.of(value, Math.min(depth + 2, rules.maxDepth), rules.redaction));
    return copy.budget.hasCut && !text.includes(copy.budget.mark) ? text + copy.budget.mark : text;
  } catch (thrown) {
    return threw(thrown);
  }
}
