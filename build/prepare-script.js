// `prepare` builds slf4t when it is installed from git. A tarball is built already, yet npm warns of the script when it
// installs one. So `prepack` runs this with "remove", and `postpack` with "restore".
import { readFileSync, renameSync, writeFileSync } from "node:fs";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { prepare: _, ...others } = manifest.scripts;
manifest.scripts = process.argv[2] === "remove" ? others : { prepare: others.build, ...others };
// Renamed into place, because the build of another package may be reading the file.
writeFileSync("package.json.new", `${JSON.stringify(manifest, null, 2)}\n`);
renameSync("package.json.new", "package.json");
