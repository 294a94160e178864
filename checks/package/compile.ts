import { tool } from "../project.js";

/** Runs tsc over all of a project, strictly, and rejects with its errors. */
export function compile(project, options) {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: ["node"], ...options };
  project.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  return project.succeed(process.execPath, [tool("typescript/bin/tsc")]);
}
