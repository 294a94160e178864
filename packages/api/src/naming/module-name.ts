import { builtinModule } from "../runtime/builtin-module.js";
import { ROOT_NAME } from "./root-name.js";

/** The path of a module that is given as a path or a `file:` URL, with forward slashes. */
export function pathOfModule(location: string | undefined): string | undefined {
  const path = location?.startsWith("file:")
    ? builtinModule<typeof import("node:url")>("url")?.fileURLToPath(location)
    : location;
  return path && /^(\/|\\\\|[a-z]:[\\/])/i.test(path) ? path.replaceAll("\\", "/") : undefined;
}

/** The logger name of the module at `path`. Outside any named package it is the file's own name. */
export function moduleNameOf(path: string): string {
  const bare = path.replace(/\.[^./]+$/, "");
  for (let end = path.lastIndexOf("/"); end >= 0; end = end === 0 ? -1 : path.lastIndexOf("/", end - 1)) {
    const packageName = packageNameIn(path.slice(0, end));
    if (packageName === undefined) continue;
    const inPackage = bare.slice(end).replace(/^\/(src|dist|lib|build)\//, "/");
    return packageName + inPackage.replace(/\/index$/, "");
  }
  return bare.slice(bare.lastIndexOf("/") + 1) || ROOT_NAME;
}

const packageNames = /* @__PURE__ */ new Map<string, string | undefined>();

function packageNameIn(folder: string): string | undefined {
  if (!packageNames.has(folder)) packageNames.set(folder, readPackageName(`${folder}/package.json`));
  return packageNames.get(folder);
}

/** A manifest with no name, such as the `{ "type": "module" }` in a build folder, does not start a package. */
function readPackageName(manifest: string): string | undefined {
  try {
    // trim() also takes off a byte-order mark.
    const { name } = JSON.parse(
      builtinModule<typeof import("node:fs")>("fs")?.readFileSync(manifest, "utf8").trim() ?? "{}",
    );
    return typeof name === "string" && name !== "" ? name : undefined;
  } catch {
    return undefined;
  }
}
