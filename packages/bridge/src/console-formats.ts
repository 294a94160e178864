import type { InspectOptions } from "node:util";
import { builtinModule } from "@slf4t/runtime";
import { type Inspect, InspectSanitizer, joinParts, type PartFormat } from "@slf4t/values";

/** The rows, their cells, and what `console.table` shows inside a cell. */
const LEVELS = 5;

/** Redacts its argument, and formats it as `console.table` does. Without Node's console, it formats it as `log` does. */
export function tableFormat(columns: unknown): PartFormat {
  return (args, resolve, rules) => {
    try {
      const { inspect } = builtinModule("util") as typeof import("node:util");
      const { Console } = builtinModule("console") as typeof console;
      // A table shows every row, where `inspect` stops at a hundred.
      const copy = new InspectSanitizer(rules, resolve, withDefaults(inspect, { maxArrayLength: Infinity }), "inspect");
      const rows = copy.of(args[0], Math.min(LEVELS, rules.maxDepth), rules.redaction);
      const chunks: string[] = [];
      const stdout = { write: (chunk: string) => chunks.push(chunk) > 0 } as NodeJS.WritableStream;
      new Console({ stdout, ignoreErrors: false }).table(rows, columns as string[]);
      return chunks.join("").trimEnd() + (copy.budget.hasCut ? copy.budget.mark : "");
    } catch {
      return joinParts(args, resolve, rules);
    }
  };
}

/** Takes the options that set a limit or a layout. The others would add colour, or show what has not been redacted. */
export function inspectFormat(options: InspectOptions): PartFormat {
  const followed = ["depth", "maxArrayLength", "maxStringLength", "breakLength", "compact", "sorted"];
  const chosen: InspectOptions = Object.fromEntries(Object.entries(options).filter(([key]) => followed.includes(key)));
  return (args, resolve, rules) => {
    const inspect = builtinModule<typeof import("node:util")>("util")?.inspect;
    if (!inspect) return joinParts(args, resolve, rules);
    const { depth = inspect.defaultOptions?.depth } = chosen;
    const limits = "maxArrayLength" in chosen ? { maxArrayLength: chosen.maxArrayLength } : {};
    const copy = new InspectSanitizer(rules, resolve, withDefaults(inspect, limits), "inspect");
    // One level past its depth, inspect still names an object, and tells whether it is empty.
    const text = inspect(copy.of(args[0], Math.min((depth ?? Infinity) + 2, rules.maxDepth), rules.redaction), chosen);
    return copy.budget.hasCut ? text + copy.budget.mark : text;
  };
}

/** `inspect` with other default options. An `InspectSanitizer` reads them, and copies only the items that will be shown. */
function withDefaults(inspect: Inspect, options: InspectOptions): Inspect {
  const defaultOptions = { ...inspect.defaultOptions, ...options };
  return Object.assign(inspect.bind(undefined), { defaultOptions }) as Inspect;
}
