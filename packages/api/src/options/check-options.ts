import { kindOf } from "@slf4t/values";

/** Joins choices as a sentence does: `a, b or c`. */
export function listChoices(choices: readonly string[]): string {
  return choices.join(", ").replace(/,([^,]*)$/, " or$1");
}

function showGiven(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  return value && typeof value === "object" ? (Array.isArray(value) ? "an array" : "an object") : String(value);
}

/** The error for a bad option or argument: what was given, where, and what to use instead. */
export function invalidOption(name: string, given: unknown, wanted: string): TypeError {
  return new TypeError(`Invalid ${name}: ${showGiven(given)}. Use ${wanted}.`);
}

/** Throws unless `options` is an object with only `known` keys, so that a typo is not silently ignored. */
export function checkOptionKeys(options: unknown, known: readonly string[], owner: string): void {
  // A RegExp or a Map has no keys, and would pass for an object that asks for nothing.
  if (typeof options !== "object" || options === null || kindOf(options) !== "Object") {
    throw invalidOption(owner.replace(/^(a|the) /, ""), options, `an object with ${listChoices(known)}`);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw new TypeError(`Unknown key ${showGiven(key)} in ${owner}. Use ${listChoices(known)}.`);
    }
  }
}

/** Returns `given` if it is one of `choices`, and throws otherwise. */
export function checkChoice<const Choice>(name: string, given: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(given as Choice)) return given as Choice;
  throw invalidOption(name, given, listChoices(choices.map(showGiven)));
}

/** Returns `given` if it is a whole number from `min` to `max`, and throws otherwise. With no `max`, Infinity passes. */
export function checkInteger(name: string, given: unknown, min: number, max = Infinity): number {
  if (typeof given === "number" && Math.floor(given) === given && given >= min && given <= max) return given;
  throw invalidOption(name, given, `a whole number from ${min} ${max === Infinity ? "up" : `to ${max}`}`);
}

/** Throws unless `given` is a function or is left out. */
export function checkFunction(name: string, given: unknown, wanted = "a function"): void {
  if (given !== undefined && typeof given !== "function") throw invalidOption(name, given, wanted);
}
