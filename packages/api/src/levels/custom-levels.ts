import { checkInteger, invalidOption } from "../options/check-options.js";
import { LOWEST_LEVEL, type NamedLevels, STANDARD_LEVELS } from "./level.js";

/** The standard levels and `custom`, from lowest to highest. */
export function withCustomLevels(custom: NamedLevels | undefined): NamedLevels {
  if (custom === undefined) return STANDARD_LEVELS;
  if (typeof custom !== "object" || custom === null) {
    throw invalidOption("customLevels", custom, "an object such as { notice: 3500 }");
  }
  const entries = Object.entries(STANDARD_LEVELS);
  for (const [name, level] of Object.entries(custom)) {
    if (!/^[a-z][a-z0-9_-]*$/.test(name) || Object.hasOwn(STANDARD_LEVELS, name)) {
      throw invalidOption("name in customLevels", name, "a lower-case word that is not a standard level");
    }
    entries.push([name, checkInteger(`customLevels.${name}`, level, LOWEST_LEVEL, Number.MAX_SAFE_INTEGER)]);
  }
  return Object.freeze(Object.fromEntries(entries.sort((a, b) => a[1] - b[1])));
}
