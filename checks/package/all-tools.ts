import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, Project } from "../project.js";
import { manifestIn } from "./entries.js";

/** A project with each package that any check depends on, which is all that the docs may import. */
export function withAllTools() {
  const project = new Project().addBuilt();
  const stacks = readdirSync(join(CHECKOUT, "checks/stacks")).map((name) => `checks/stacks/${name}`);
  for (const folder of ["checks", ...stacks].filter((each) => existsSync(join(CHECKOUT, each, "package.json")))) {
    const names = Object.keys(manifestIn(folder).devDependencies);
    project.linkFrom(
      join(CHECKOUT, folder),
      ...names.filter((name) => !existsSync(project.path(`node_modules/${name}`))),
    );
  }
  return project;
}
