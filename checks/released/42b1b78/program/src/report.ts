import { writeSync } from "node:fs";

export const stdout = { write: (line: string) => writeSync(1, line) };

export function report(what: string, result: unknown): void {
  stdout.write(`${JSON.stringify({ what, result })}\n`);
}
