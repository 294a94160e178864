import { readVariable } from "./variable.js";

/** What `color: "auto"` comes to. `NO_COLOR` wins over `FORCE_COLOR`, and both over the terminal. */
export function wantsColor(isTerminal: boolean): boolean {
  if (readVariable("NO_COLOR") !== "") return false;
  const force = readVariable("FORCE_COLOR");
  return force === "" ? isTerminal && readVariable("TERM") !== "dumb" : !/^(0|false)$/i.test(force);
}
