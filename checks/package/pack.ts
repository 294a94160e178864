import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../../testing/temp-folder.js";

/** Builds and packs the root and every package as a release would, once for all tests here. */
export default function pack({ provide }) {
  let remove = () => {};
  const destination = tempFolder((cleanUp) => {
    remove = cleanUp;
  });
  const folders = [".", ...readdirSync("packages").map((name) => join("packages", name))];
  for (const cwd of folders) execFileSync("npm", ["pack", "--silent", "--pack-destination", destination], { cwd });
  const tarballs = readdirSync(destination).map((file) => join(destination, file));
  const isBundle = (tarball) => /slf4t-\d[^/]*$/.test(tarball);
  provide("bundle", tarballs.find(isBundle));
  provide(
    "packages",
    tarballs.filter((tarball) => !isBundle(tarball)),
  );
  return remove;
}
