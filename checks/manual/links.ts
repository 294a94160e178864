import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PAGES } from "./pages.js";

const proseOf = (file) => readFileSync(file, "utf8").replace(/^```.*?^```$/gms, "");

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(file) {
  return [...proseOf(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** Each relative link of the manual that lies in `root`, and whether its file and its anchor are there. */
export function linksIn(root) {
  return PAGES.flatMap((page) =>
    [...proseOf(join(root, page)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const file = join(root, target);
      return { page, link, target, isBroken: !existsSync(file) || (!!anchor && !anchorsOf(file).includes(anchor)) };
    }),
  );
}
