import { builtinModule } from "@slf4t/runtime";

/** A folder whose package.json has a name. */
export interface Package {
  readonly name: string;
  readonly folder: string;
}

/** The nearest package around the file at `path`, as the disk has it now. */
export function findPackage(path: string, nameIn = readPackageName): Package | undefined {
  for (let end = path.lastIndexOf("/"); end >= 0; end = end === 0 ? -1 : path.lastIndexOf("/", end - 1)) {
    const folder = path.slice(0, end);
    const name = nameIn(folder);
    if (name !== undefined) return { name, folder };
  }
  return undefined;
}

const packageNames = /* @__PURE__ */ new Map<string, string | undefined>();

/** `findPackage` for a running program, which reads each folder once. */
export function packageOf(path: string): Package | undefined {
  return findPackage(path, (folder) => {
    if (!packageNames.has(folder)) packageNames.set(folder, readPackageName(folder));
    return packageNames.get(folder);
  });
}

/** A manifest with no name, such as the `{ "type": "module" }` in a build folder, does not start a package. */
function readPackageName(folder: string): string | undefined {
  try {
    const text = builtinModule<typeof import("node:fs")>("fs")?.readFileSync(`${folder}/package.json`, "utf8");
    // trim() also takes off a byte-order mark.
    const { name } = JSON.parse(text?.trim() ?? "{}");
    return typeof name === "string" && name !== "" ? name : undefined;
  } catch {
    return undefined;
  }
}
