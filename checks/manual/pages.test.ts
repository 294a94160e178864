import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../project.js";
import { linksIn } from "./links.js";
import { PAGES, readPage } from "./pages.js";

test("every link resolves, and every page is linked from another", () => {
  const links = linksIn(CHECKOUT);
  expect(links.filter(({ isBroken }) => isBroken)).toEqual([]);
  expect(PAGES.filter((each) => !links.some(({ page, target }) => target === each && page !== each))).toEqual([]);
});

test("the guides, with their code, take half an hour at 200 words a minute", () => {
  const guides = PAGES.filter((page) => page.startsWith("docs/guides/"));
  expect(guides).not.toEqual([]);
  expect(guides.map(readPage).join(" ").split(/\s+/).length).toBeLessThan(30 * 200);
});

test("the README's failure report is a real one", () => {
  expect(readPage("README.md")).toContain(readPage("packages/recording/src/report/golden/nearest-event.txt"));
});

test("each message that the troubleshooting guide quotes is in the source", () => {
  const source = readdirSync(join(CHECKOUT, "packages"))
    .map((name) => join(CHECKOUT, "packages", name, "src"))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  const messages = [...readPage("docs/guides/troubleshooting.md").matchAll(/^### `(.+)`$/gm)].map(([, text]) => text);
  expect(messages).not.toEqual([]);
  expect(messages.filter((text) => !text.split("…").every((part) => source.includes(part.trim())))).toEqual([]);
});

test("each file that the architecture page names is there", () => {
  const paths = [...readPage("docs/architecture.md").matchAll(/`(\w+\/[\w./-]+)`/g)].map(([, path]) => path);
  expect(paths).toContain("api/src/logger/standard-logger.ts");
  expect(paths.filter((path) => !existsSync(join(CHECKOUT, path.includes("/src/") ? "packages" : "", path)))).toEqual(
    [],
  );
});
