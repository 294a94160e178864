import { builtinModule } from "@slf4t/runtime";
import { InspectSanitizer, joinParts, type PartFormat } from "@slf4t/values";
import { withDefaults } from "./inspect-defaults.js";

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
