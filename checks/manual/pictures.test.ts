// Makes the README's pictures from examples/shop, and fails if they are stale. `test:manual -u` rewrites them.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../project.js";
import { readerProject } from "./reader-project.js";
import { terminalPicture } from "./terminal-picture.js";

function shop() {
  const project = readerProject();
  for (const part of ["src", "vitest.config.ts", "vitest.setup.ts"]) {
    cpSync(join(CHECKOUT, "examples/shop", part), project.path(part), { recursive: true });
  }
  return project;
}

/** Takes out what differs from run to run: the folder, times and random ids. */
const steady = (project, output) =>
  output
    .replaceAll("\r", "")
    .replaceAll(project.folder, "/shop")
    .replace(/\d\d:\d\d:\d\d\.\d{3}/g, "09:30:00.000")
    .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, "6f1c2d9e-41b7-4c55-9a0e-3d7b8f2a5c10");

const picture = (name) => join(CHECKOUT, "docs/images", name);

test("the picture of the terminal shows what the shop writes", async () => {
  const project = shop();
  // `script` gives the program a real terminal.
  const command = "node --stack-trace-limit=1 --import tsx src/main.ts";
  const output = await project.succeed("script", ["-qec", command, "/dev/null"], { LOG_FORMAT: "text", TERM: "xterm" });
  expect(output).toContain("\x1b[");
  await expect(terminalPicture("The shop's log", steady(project, output))).toMatchFileSnapshot(picture("terminal.svg"));
});

test("the picture of a failing test shows what vitest reports", async () => {
  const project = shop();
  project.write({ "src/checkout.ts": project.read("src/checkout.ts").replace("order.id", "String(order.id)") });
  const { code, stderr } = await project.bash("npx vitest run src/checkout.test.ts -t declined", { FORCE_COLOR: "1" });
  expect(code).toBe(1);
  await expect(terminalPicture("A failing test", steady(project, stderr))).toMatchFileSnapshot(
    picture("failing-test.svg"),
  );
});
