import { readVariable } from "./variable.js";

/** Decides `color: "auto"`. `NO_COLOR` wins over `FORCE_COLOR`, and both over the terminal. */
export function wantsColor(isTerminal: boolean): boolean {
  if (readVariable("NO_COLOR") !== "") return false;
  const force = readVariable("FORCE_COLOR");
  return force === "" ? isTerminal && readVariable("TERM") !== "dumb" : !/^(0|false)$/i.test(force);
}
