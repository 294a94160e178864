import { blocksOf, PAGES } from "../../../manual/pages.js";

const blocks = PAGES.flatMap((page) => blocksOf(page))
  .filter(({ language }) => /^[jt]s$/.test(language))
  .map(({ code }) => code);

/** The first example that has all of `parts`. */
export const exampleWith = (...parts) => blocks.find((code) => parts.every((part) => code.includes(part)));

export const SECRET = "hunter2";

/** The shortest strict set-up file that has `parts`, forbids the secret, and imports nothing of an application. */
const printedSetUp = (...parts) =>
  blocks
    .filter((code) => [...parts, "strict: true", `text: "${SECRET}"`].every((part) => code.includes(part)))
    .filter((code) => !/"\.\.?\//.test(code))
    .toSorted((a, b) => a.length - b.length)[0];

/** The set-up file for a kind of runner, as the manual prints it. */
export function setUpFileOf(kind) {
  const printed = kind === "node" ? printedSetUp("node:test", "before(") : printedSetUp(`slf4t/testlog/${kind}`);
  if (!printed) throw new Error(`The manual has no set-up file for ${kind}.`);
  return printed;
}
