import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { readmeProgram } from "../manual/pages.js";
import { CHECKOUT, jsonLines, Project } from "../project.js";
import { compile } from "./compile.js";

const scoped = (code) =>
  code.replace(/"slf4t(\/(spi|equality|bridge))?"/g, '"@slf4t/api$1"').replaceAll('"slf4t/', '"@slf4t/');

describe.each([
  ["the git URL", [`git+${pathToFileURL(CHECKOUT)}`], String],
  ["the root's tarball", [inject("bundle")], String],
  ["the packages' tarballs", inject("packages"), scoped],
])("installed from %s", (_, sources, rename) => {
  const project = new Project(afterAll);
  beforeAll(async () => {
    await project.succeed("npm", ["install", "--no-audit", "--no-fund", ...sources]);
    project.link("@types/node");
    project.write(Object.fromEntries(Object.entries(readmeProgram()).map(([file, code]) => [file, rename(code)])));
  });

  test.each([
    ["module", "import "],
    ["commonjs", "require("],
  ])("the README's snippets run as %s", async (type, keyword) => {
    project.write({ "package.json": JSON.stringify({ name: "shop", type }) });
    await compile(project, { rootDir: "src", outDir: "dist" });
    expect(project.read("dist/main.js")).toContain(keyword);
    expect(jsonLines((await project.node(["dist/main.js"])).stderr)).toEqual([
      {
        level: "WARN",
        timestamp: expect.any(String),
        logger: "shop/checkout",
        message: "card declined",
        orderId: 17,
        attempt: 2,
      },
    ]);
    expect(await project.succeed(process.execPath, ["--test", "dist/checkout.test.js"])).toContain("# pass 1");
  });

  test("it comes with its licence", () => {
    expect(readdirSync(project.path(`node_modules/${rename('"slf4t"').slice(1, -1)}`))).toContain("LICENSE");
  });
});
