import { type Caller, fileOfCall } from "./call-stack.js";
import { moduleNameOf } from "./module-name.js";
import { pathOfModule } from "./module-path.js";
import { packageOf } from "./package.js";
import { ROOT_NAME } from "./root-name.js";

/** The logger name of the module at `url`, or else of the one that has called `caller`, as far as the runtime tells. */
export function nameOfCallingModule(caller: Caller, url: string | undefined): string {
  const callingPath = pathOfModule(fileOfCall(caller));
  const path = url === undefined ? callingPath : pathOfModule(url);
  if (path === undefined || isBundledWith(callingPath ?? path)) return ROOT_NAME;
  return moduleNameOf(path, packageOf(path));
}

/** Whether slf4t has been bundled into the file at `path`, or into another chunk of the same build. */
function isBundledWith(path: string): boolean {
  const ownPath = pathOfModule(fileOfCall());
  if (ownPath === undefined) return false;
  if (ownPath === path) return true;
  const home = packageOf(ownPath);
  // Without permission to read package.json, as in Deno, only the path tells.
  const isInstalled = home ? home.name === "slf4t" || home.name === "@slf4t/api" : /\/@?slf4t\//.test(ownPath);
  return !isInstalled && home?.folder === packageOf(path)?.folder;
}
