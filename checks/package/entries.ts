import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../project.js";

export const manifestIn = (folder) => JSON.parse(readFileSync(join(CHECKOUT, folder, "package.json"), "utf8"));

const folders = readdirSync(join(CHECKOUT, "packages")).map((name) => `packages/${name}`);

/** The root, and then each folder in `packages` that is published. */
export const PACKAGE_FOLDERS = [".", ...folders.filter((folder) => !manifestIn(folder).private)];

/** The entries of the package in `folder`, as its `exports` list them. */
export function entriesOf(folder = ".") {
  const { name, exports } = manifestIn(folder);
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, target]) => ({
      subpath,
      specifier: name + subpath.slice(1),
      types: join(CHECKOUT, folder, (target.import ?? target).types),
      // vitest cannot be loaded by require, so its entries are ESM only.
      isEsmOnly: !target.require,
    }));
}
