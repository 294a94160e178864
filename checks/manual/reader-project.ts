import { mkdirSync, symlinkSync } from "node:fs";
import { withAllTools } from "../package/all-tools.js";
import { tool } from "../project.js";

/** A project in which the manual's `npx tsx` and `npx vitest` run. */
export function readerProject() {
  const project = withAllTools();
  mkdirSync(project.path("node_modules/.bin"));
  symlinkSync(tool("tsx/dist/cli.mjs"), project.path("node_modules/.bin/tsx"));
  symlinkSync(tool("vitest/vitest.mjs"), project.path("node_modules/.bin/vitest"));
  return project;
}
