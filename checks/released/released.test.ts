// Holds the promise to users of each released commit. Its folder has what that commit gave: never regenerate it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { compile } from "../package/compile.js";
import { jsonLines, Project, tool } from "../project.js";

const read = (file) => readFileSync(join(import.meta.dirname, file), "utf8");

/** `slf4t/spi notice` and the like, from a list of entries with their names indented below them. */
function exportsIn(list) {
  let entry = "";
  return list
    .split(/\n(?!@?slf4t|\s)/)[0]
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      if (!line.startsWith(" ")) entry = line;
      return line === entry ? entry : `${entry} ${line.trim()}`;
    });
}

/** What `source` imports from slf4t, in the form of `exportsIn`. */
function importsIn(source) {
  const imports = source.matchAll(/^import (?:type )?(?:(\w+), )?(?:{([^}]*)} from )?"(slf4t[^"]*)"/gm);
  return [...imports].flatMap(([, defaultName, names = "", entry]) => [
    entry,
    ...(defaultName ? [`${entry} default`] : []),
    ...names.split(",").map((name) => `${entry} ${name.trim().split(" as ")[0]}`),
  ]);
}

/**
 * `now`, less the detail that may be added to a released line: more keys in an error, and the contents of an object
 * that was only named.
 */
function withoutNewDetail(now, then) {
  if (typeof now !== "object" || now === null) return now;
  if (then === "[Response]" || (Array.isArray(now) && JSON.stringify(then) === "{}")) return then;
  if (Array.isArray(now)) return now.map((item, index) => withoutNewDetail(item, then?.[index]));
  const kept = Object.entries(now).filter(([key]) => !("stack" in now) || key in Object(then));
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutNewDetail(value, then?.[key])]));
}

/** Oldest first. The program of each is laid over those before it. */
const RELEASES = [
  { commit: "42b1b78", truthFile: "version-1.truth", comparable: withoutNewDetail },
  { commit: "472a986", truthFile: "version-2.truth", comparable: (lines) => lines },
];

describe.each(RELEASES)("$commit", ({ commit, truthFile, comparable }) => {
  const project = new Project(afterAll)
    .addBuilt()
    .link("@types/node", "esbuild", "pino", "vitest", "jest", "@jest/globals", "expect")
    .link("@opentelemetry/api", "@opentelemetry/api-logs", "@opentelemetry/sdk-logs");
  for (const release of RELEASES) {
    project.copy(join(import.meta.dirname, release.commit, "program"));
    if (release.commit === commit) break;
  }
  beforeAll(() => compile(project, { rootDir: "src", outDir: "dist", skipLibCheck: true }));
  const released = exportsIn(read(`${commit}/exports.txt`));

  test("the list of exports has only grown", () => {
    const now = new Set(exportsIn(read("../package/exports.txt")));
    expect(released.length).toBeGreaterThan(100);
    expect(released.filter((name) => !now.has(name))).toEqual([]);
  });

  test("the program imports every released entry and name", () => {
    const imported = readdirSync(project.path("src")).flatMap((file) => importsIn(project.read(`src/${file}`)));
    expect(released.filter((name) => !imported.includes(name))).toEqual([]);
  });

  test(`the program writes the released lines, and agrees with ${truthFile}`, async () => {
    const environment = { LOG_LEVEL: "info,shop/loggers=debug", LOG_FORMAT: "json", LOG_OUTPUT: "stdout" };
    const { code, stdout, stderr } = await project.node(["dist/main.js"], environment);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "slf4t: a notice\n" });
    const expected = read(`${commit}/lines.jsonl`);
    const lines = comparable(jsonLines(stdout), jsonLines(expected));
    expect(lines.map((line) => JSON.stringify(line))).toEqual(expected.trimEnd().split("\n"));
    expect(lines.at(-1)).toEqual({ what: "truth", result: [] });
    expect(project.read(truthFile)).toBe(read(`${commit}/program/${truthFile}`));
  });

  test.each([
    ["node:test", ["--test", "dist/node.test.js"], /# pass 1\n/],
    ["vitest", [tool("vitest/vitest.mjs"), "run", "src/vitest.test.ts"], /Tests +1 passed/],
    ["Jest", [tool("jest/bin/jest.js"), "--config", "jest.json"], /Tests: +1 passed/],
  ])("its test passes under %s", async (_, args, summary) => {
    const jest = { testRegex: "dist/jest.test.cjs", transform: {}, setupFilesAfterEnv: ["slf4t/testlog/jest"] };
    const { code, stdout, stderr } = await project
      .write({ "jest.json": JSON.stringify(jest) })
      .node(args, { NO_COLOR: "1" });
    expect(stdout + stderr).toMatch(summary);
    expect(code).toBe(0);
  });
});

test("the built @slf4t/api has each value and type of its released public entries", async () => {
  const released = exportsIn(read("472a986/api-exports.txt")).filter((line) => line.includes(" "));
  expect(released.length).toBeGreaterThan(70);
  const reexports = released.map((line, index) => {
    const [entry, ...name] = line.split(" ");
    return `export { ${name.join(" ")} as name${index} } from "${entry}";`;
  });
  const project = new Project(onTestFinished)
    .addBuilt("@slf4t/api", "packages/api")
    .link("@types/node")
    .write({ "src/all.mts": reexports.join("\n"), "src/all.cts": reexports.join("\n") });
  await compile(project, { rootDir: "src", outDir: "dist", isolatedModules: true });
  project.write({
    "values.js": `
      import { createRequire } from "node:module";
      for (const all of [await import("./dist/all.mjs"), createRequire(import.meta.url)("./dist/all.cjs")]) {
        console.log(Object.values(all).filter((value) => value !== undefined).length);
      }`,
  });
  const values = released.filter((line) => !line.includes(" type ")).length;
  expect(jsonLines(await project.succeed(process.execPath, ["values.js"]))).toEqual([values, values]);
});
