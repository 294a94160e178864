import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { manifestIn } from "../package/entries.js";
import { CHECKOUT, Project, tool } from "../project.js";

const WORKSPACES = ["checks", ...readdirSync(join(CHECKOUT, "checks/stacks")).map((name) => `checks/stacks/${name}`)].filter(
  (folder) => existsSync(join(CHECKOUT, folder, "package.json")),
);

/** A reader's project: the built slf4t, and each package that any check depends on, which is all that a page may import. */
export function readerProject(whenDone) {
  const project = new Project(whenDone).addBuilt();
  for (const folder of WORKSPACES) {
    const names = Object.keys(manifestIn(folder).devDependencies);
    project.linkFrom(join(CHECKOUT, folder), ...names.filter((name) => !existsSync(project.path(`node_modules/${name}`))));
  }
  mkdirSync(project.path("node_modules/.bin"));
  symlinkSync(tool("tsx/dist/cli.mjs"), project.path("node_modules/.bin/tsx"));
  symlinkSync(tool("vitest/vitest.mjs"), project.path("node_modules/.bin/vitest"));
  return project;
}
