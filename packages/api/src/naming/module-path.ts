import { builtinModule } from "@slf4t/runtime";

/** The path of a module that is given as a path or a `file:` URL, with forward slashes. */
export function pathOfModule(location: string | undefined): string | undefined {
  const path = location?.startsWith("file:") ? pathOfUrl(location) : location;
  return path && /^(\/|\\\\|[a-z]:[\\/])/i.test(path) ? path.replaceAll("\\", "/") : undefined;
}

function pathOfUrl(url: string): string | undefined {
  try {
    return builtinModule<typeof import("node:url")>("url")?.fileURLToPath(url);
  } catch {
    // A bundle may hold the URL of the machine that built it, which is no path on this system.
    return undefined;
  }
}
