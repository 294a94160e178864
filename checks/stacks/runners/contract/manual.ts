import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../../../project.js";

const pages = readdirSync(join(CHECKOUT, "docs"), { recursive: true }).filter((page) => page.endsWith(".md"));
const manual = ["README.md", ...pages.toSorted().map((page) => join("docs", page))]
  .map((page) => readFileSync(join(CHECKOUT, page), "utf8"))
  .join("\n");

const blocks = [...manual.matchAll(/^```[jt]s\n(.*?)^```$/gms)].map(([, code]) => code);

/** The first example that has all of `parts`. */
export const exampleWith = (...parts) => blocks.find((code) => parts.every((part) => code.includes(part)));

export const SECRET = "hunter2";

/** The shortest strict set-up file that has `parts`, forbids the secret, and imports nothing of an application. */
const printedSetUp = (...parts) =>
  blocks
    .filter((code) => [...parts, "strict: true", `text: "${SECRET}"`].every((part) => code.includes(part)))
    .filter((code) => !/"\.\.?\//.test(code))
    .toSorted((a, b) => a.length - b.length)[0];

/** What stands in place of vitest's entry. `node:test` has no entry, and hooks the whole file instead. */
function entryOf(kind) {
  if (kind === "node") {
    return 'import { before } from "node:test";\nimport { hookTestLog } from "slf4t/testlog";\nbefore((t) => hookTestLog(t))';
  }
  const entry = `slf4t/testlog/${kind}`;
  if (kind === "vitest" || !manual.includes(entry)) throw new Error(`The manual has no set-up file for ${kind}.`);
  return new RegExp(`\`((?:import|export) [^\`]*"${entry}");?\``).exec(manual)?.[1] ?? `import "${entry}"`;
}

/** The set-up file for a kind of runner. If the manual prints none of its own, it is vitest's with another entry. */
export function setUpFileOf(kind) {
  const printed = kind === "node" ? printedSetUp("node:test", "before(") : printedSetUp(`slf4t/testlog/${kind}`);
  if (printed) return printed;
  const entry = entryOf(kind);
  return setUpFileOf("vitest").replace('import "slf4t/testlog/vitest"', entry);
}
