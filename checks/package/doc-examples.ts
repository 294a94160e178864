import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../project.js";

/** A page's TypeScript examples, each under the file name in its first line, or else under one made from the page's. */
export function examplesOf(page) {
  const blocks = [...readFileSync(join(CHECKOUT, page), "utf8").matchAll(/^```ts\n(.*?)^```$/gms)];
  return Object.fromEntries(
    blocks.map(([, code], index) => [/^\/\/ (src\/\S+\.ts)/.exec(code)?.[1] ?? `${page}-${index + 1}.ts`, code]),
  );
}
