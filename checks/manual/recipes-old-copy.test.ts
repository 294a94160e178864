// A library brings a released copy of slf4t into a program that redacts with this one.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { CHECKOUT, jsonLines, Project } from "../project.js";
import { inlineCode } from "./recipes.js";

const GUIDE = "docs/guides/redaction.md";

const programWith = (name) => ({
  "db/index.js": `
    import { getLoggerForCurrentModule, lazyFormat } from "${name}";
    const log = getLoggerForCurrentModule();
    export function connect(options) {
      log.info("field", { options });
      log.infof("infof %o", options);
      log.info(lazyFormat("lazyFormat %j", options));
      log.error(Object.assign(new Error("error with " + options.token), options));
    }`,
  "main.js": `
    import { connect } from "db";
    import { setProvider } from "slf4t";
    import { NativeProvider } from "slf4t/native";
    const redact = process.env.PATTERN ? ["token", new RegExp(process.env.PATTERN)] : ["token"];
    setProvider(NativeProvider.fromEnvironment({ output: "stdout", format: "json", redact }));
    connect({ token: "hunter2" });`,
});

const npmInstall = (project) =>
  project.succeed("npm", ["install", "--offline", "--cache", "cache", "--ignore-scripts", "--no-audit"]);

/** A project that npm has installed from tarballs, in which `db` depends on the package `name` of `commit`. */
async function install(commit, name) {
  const project = new Project().write(programWith(name));
  const options = { cwd: CHECKOUT, maxBuffer: 2 ** 28 };
  const input = execFileSync("git", ["archive", "--prefix=source/", commit, "packages", "tsconfig.json"], options);
  execFileSync("tar", ["-x", "-C", project.folder], { input });
  buildSync({
    entryPoints: [project.path("source/packages/api/src/index.ts")],
    outfile: project.path("old/index.js"),
    bundle: true,
    platform: "node",
    format: "esm",
    target: "es2022",
  });
  const manifest = (rest) => JSON.stringify({ version: "0.0.1", type: "module", exports: "./index.js", ...rest });
  project.write({
    "old/package.json": manifest({ name }),
    "db/package.json": manifest({ name: "db", dependencies: { [name]: `file:${project.path("old.tgz")}` } }),
    "package.json": manifest({
      name: "shop",
      dependencies: { slf4t: `file:${project.path("current.tgz")}`, db: "file:db.tgz" },
    }),
  });
  project.addBuilt("current");
  await project.succeed("tar", ["-czf", "current.tgz", "-C", "node_modules", "current"]);
  for (const folder of ["old", "db"]) await project.succeed("tar", ["-czf", `${folder}.tgz`, folder]);
  await npmInstall(project);
  return project;
}

/** How many lines the library wrote, and the first word of each that has the secret. */
async function run(project, env) {
  const lines = jsonLines(await project.succeed(process.execPath, ["main.js"], env));
  const leaks = lines.filter((line) => JSON.stringify(line).includes("hunter2"));
  return { written: lines.length, leaks: leaks.map(({ message }) => message.split(" ")[0]) };
}

test.each([
  ["slf4t", "42b1b78", ["infof", "lazyFormat"]],
  ["@slf4t/api", "42b1b78", ["infof", "lazyFormat"]],
])("%s of %s leaks in %j, which a RegExp, the level off or the override stops", async (name, commit, leaks) => {
  const project = await install(commit, name);
  expect((await project.bash(inlineCode(GUIDE, "npm ls"))).stdout).toMatch(new RegExp(`db@.*\n.* ${name}@0.0.1`));
  expect(await run(project)).toEqual({ written: 4, leaks });
  expect(await run(project, { PATTERN: "hunter\\d" })).toEqual({ written: 4, leaks: [] });
  expect(await run(project, { LOG_LEVEL: "info,db=off" })).toEqual({ written: 0, leaks: [] });

  const overrides = JSON.parse(`{ ${inlineCode(GUIDE, '"overrides"')} }`);
  project.write({ "package.json": JSON.stringify({ ...JSON.parse(project.read("package.json")), ...overrides }) });
  await npmInstall(project);
  expect(await run(project)).toEqual({ written: 4, leaks: [] });
});

test("a copy of 472a986 leaks in none of them", async () => {
  expect(await run(await install("472a986", "@slf4t/api"))).toEqual({ written: 4, leaks: [] });
});
