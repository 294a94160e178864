import { expect } from "vitest";
import { readPage } from "./pages.js";

/** The code in a sentence of `page` that begins with `start`. */
export function inlineCode(page, start) {
  const code = [...readPage(page).matchAll(/`([^`\n]+)`/g)].find(([, text]) => text.startsWith(start))?.[1];
  if (code === undefined) throw new Error(`${page} has no code that starts with "${start}".`);
  return code;
}

/** Changes a part of a recipe, and fails if the guide no longer has that part. */
export function replaced(code, part, replacement) {
  expect(code).toContain(part);
  return code.replace(part, () => replacement);
}

/** Runs `main` beside the project's `src` files, and gives its output. It must succeed. */
export async function runProgram(project, main, env) {
  const result = await project.write({ "src/run.ts": main }).node(["--import", "tsx", "src/run.ts"], env);
  expect(result.code, result.stderr).toBe(0);
  return result;
}
