import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { CHECKOUT, Project } from "../project.js";
import { entriesOf, manifestIn, PACKAGE_FOLDERS } from "./entries.js";

const INSTALL = ["install", "--no-audit", "--no-fund"];

const filesIn = (project, folder) =>
  readdirSync(project.path(folder), { recursive: true }).map((file) => `${folder}/${file}`);

/** What a script or a declaration file imports or requires. */
function importsOf(file) {
  const found = [];
  const visit = (node) => {
    const isLoad = ts.isCallExpression(node) && /^(import|(module\.)?require)$/.test(node.expression.getText(source));
    const specifier = isLoad ? node.arguments[0] : (node.moduleSpecifier ?? node.argument?.literal);
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier.text);
    node.forEachChild(visit);
  };
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  visit(source);
  return found;
}

describe("installing the tarball", () => {
  const project = new Project(afterAll);
  let install;
  beforeAll(async () => {
    install = await project.run("npm", [...INSTALL, "--loglevel", "warn", inject("bundle")]);
  });

  test("gives no warning", () => {
    expect(install.code).toBe(0);
    expect(install.stdout + install.stderr).not.toMatch(/warn/i);
  });

  test("brings no other package", () => {
    expect(Object.keys(JSON.parse(project.read("package-lock.json")).packages)).toEqual(["", "node_modules/slf4t"]);
  });

  test("takes at most 4 MB", () => {
    const stats = filesIn(project, "node_modules").map((file) => lstatSync(project.path(file)));
    const bytes = stats.reduce((sum, each) => sum + (each.isFile() ? each.size : 0), 0);
    console.log(`node_modules: ${bytes} bytes`);
    expect(bytes).toBeGreaterThan(1e6);
    expect(bytes).toBeLessThanOrEqual(4e6);
  });
});

test.each([
  ["slf4t", [inject("bundle")], ["@babel/parser", "magic-string", "diff"]],
  ["@slf4t/plugin", ["packages/api", "packages/plugin"].map((folder) => inject("tarballs")[folder]), ["@babel/parser"]],
])("%s has the licence of each library that it bundles", async (name, tarballs, expected) => {
  const project = new Project();
  await project.succeed("npm", [...INSTALL, ...tarballs]);
  const dist = `node_modules/${name}/dist`;
  const code = filesIn(project, dist).flatMap((file) => (file.endsWith(".js") ? project.read(file) : []));
  // esbuild names the source file above each part of its output.
  const sources = code.join("\n").matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm);
  const bundled = [...new Set([...sources].map(([, library]) => library))];
  expect(bundled).toEqual(expect.arrayContaining(expected));

  const [, ...sections] = project.read(`${dist}/THIRD-PARTY-LICENSES.txt`).split(/^===== /m);
  expect(sections.map((section) => section.split(" ")[0])).toEqual(expect.arrayContaining(bundled));
  for (const section of sections) expect(section).toMatch(/Copyright.*(Permission is hereby granted|Redistribution)/s);
});

test("@slf4t/api installs alone, and each of its entries loads", async () => {
  const project = new Project();
  await project.succeed("npm", [...INSTALL, inject("tarballs")["packages/api"]]);
  expect(Object.keys(JSON.parse(project.read("package-lock.json")).packages)).toEqual(["", "node_modules/@slf4t/api"]);
  const code = entriesOf("packages/api").map(({ specifier }) => `require("${specifier}"); import("${specifier}");`);
  expect(await project.node(["-e", code.join("\n")])).toEqual({ code: 0, stdout: "", stderr: "" });
});

test.each(PACKAGE_FOLDERS)("the code and types of %s import only what it declares", (folder) => {
  const { name, dependencies, peerDependencies } = manifestIn(folder);
  // A runner's entry imports that runner, which is there when it is used.
  const runners = ["@jest/globals", "expect", "bun:test"];
  const declared = [name, ...runners, ...Object.keys({ ...dependencies, ...peerDependencies })];
  const ownEntries = PACKAGE_FOLDERS.flatMap((each) => entriesOf(each)).map(({ specifier }) => specifier);
  const isAllowed = (specifier) =>
    declared.some((each) => `${specifier}/`.startsWith(`${each}/`)) &&
    (!specifier.startsWith("@slf4t/") || ownEntries.includes(specifier));

  const dist = join(CHECKOUT, folder, "dist");
  const files = readdirSync(dist, { recursive: true }).filter((file) => /\.c?[jt]s$/.test(file));
  expect(files.filter((file) => file.endsWith(".d.ts"))).not.toEqual([]);
  const imported = files.flatMap((file) => importsOf(join(dist, file)));
  expect(imported).not.toEqual([]);
  expect(imported.filter((specifier) => !/^(\.|node:)/.test(specifier) && !isAllowed(specifier))).toEqual([]);
});
