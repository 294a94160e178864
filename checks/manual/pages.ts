import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../project.js";

const docs = readdirSync(join(CHECKOUT, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));

/** Every page of the manual, by its path from the root. */
export const PAGES = ["README.md", ...docs.map((file) => `docs/${file}`).sort()];

export const readPage = (page) => readFileSync(join(CHECKOUT, page), "utf8");

/**
 * The fenced blocks of a page, or of its section `heading`. A block of code that starts with a comment such as
 * `// src/main.ts` has that `file`.
 */
export function blocksOf(page, heading) {
  const whole = readPage(page);
  const text = heading ? whole.split(/^#+ (?=[A-Za-z])/m).find((section) => section.startsWith(`${heading}\n`)) : whole;
  if (text === undefined) throw new Error(`${page} has no section "${heading}".`);
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/\/ ([\w./-]+\.[cm]?[jt]s)\b/.exec(code)?.[1],
  }));
}

/** The files that a page, or its section `heading`, prints. Of two with one name, the later counts. */
export function filesOf(page, heading) {
  return Object.fromEntries(blocksOf(page, heading).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
}

/** The files of the README's first program. */
export const readmeProgram = () =>
  Object.fromEntries(Object.entries(filesOf("README.md")).filter(([file]) => file.startsWith("src/")));
