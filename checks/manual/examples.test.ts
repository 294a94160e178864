import { expect, test } from "vitest";
import { compile } from "../package/compile.js";
import { blocksOf, PAGES } from "./pages.js";
import { readerProject } from "./reader-project.js";

/** These print whole projects for other runtimes, which checks/runtimes compiles and runs. */
const DEPLOYED = ["docs/guides/bundlers.md", "docs/reference/runtimes.md"];

const withoutTimes = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "<time>");

/** What a page prints as output. Times may differ. `…` stands for any text, and on a line of its own for any lines. */
function patternOf(printed) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const lines = withoutTimes(printed).split("\n").slice(0, -1);
  const parts = lines.map((line) => (line === "…" ? "(?:.*\n)*?" : `${line.split("…").map(literal).join(".*")}\n`));
  return new RegExp(`^${parts.join("")}$`);
}

test("every example compiles, and the provider among them passes the contract", async () => {
  const project = readerProject().write({
    "given.d.ts": `
      declare function charge(): Promise<void>;
      declare const logs: import("slf4t/recording", { with: { "resolution-mode": "import" } }).RecordingProvider;`,
  });
  for (const page of PAGES.filter((page) => !DEPLOYED.includes(page))) {
    const files = new Map();
    for (const [index, { language, code, file }] of blocksOf(page).entries()) {
      if (language === "ts") files.set(file && !files.has(file) ? file : `example-${index}.ts`, code);
    }
    for (const [file, code] of files) project.write({ [`${page}/${file}`]: code });
  }
  await compile(project, { rootDir: ".", outDir: "dist", skipLibCheck: true });
  const contract = "dist/docs/reference/providers.md/src/line-provider.test.js";
  expect(await project.succeed(process.execPath, ["--test", contract])).toMatch(/# pass \d\d\n/);
});

const withCommands = PAGES.filter((page) => blocksOf(page).some(({ language }) => language === "console"));

test.each(withCommands)("the commands in %s print what it shows", async (page) => {
  const project = readerProject();
  for (const { language, code, file } of blocksOf(page)) {
    if (file) project.write({ [file]: code });
    if (language !== "console") continue;
    for (const [, command, printed] of code.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout } = await project.bash(`exec 2>&1; ${command}`, { NO_COLOR: "1" });
      expect.soft(withoutTimes(stdout), `$ ${command}\n${stdout}`).toMatch(patternOf(printed));
    }
  }
});
