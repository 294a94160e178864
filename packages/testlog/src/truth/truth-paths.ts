import { invalidOption } from "@slf4t/api/internal/options";
import { kindOfValue } from "@slf4t/values";
import { logsPathOf } from "../files/file-paths.js";
import { crypto, path, url } from "../files/node-modules.js";
import type { TestLogOptions } from "../test-log-options.js";
import type { TestRunner } from "../test-runner.js";

/** Absolute, so that a test may change the working folder. */
export interface TruthPaths {
  readonly truth: string | undefined;
  readonly actual: string | undefined;
}

export function truthPathsOf({ truthFile, actualOutputFile }: TestLogOptions, test: TestRunner): TruthPaths {
  const truth =
    truthFile === true ? derivePath(test) : absolute("truthFile", truthFile === false ? undefined : truthFile);
  const actual = absolute("actualOutputFile", actualOutputFile);
  if (actual !== undefined && actual === truth) {
    throw invalidOption("actualOutputFile", actual, "a path other than the truth file's");
  }
  return { truth, actual };
}

function absolute(option: string, given: string | URL | undefined): string | undefined {
  if (given === undefined) return undefined;
  if (typeof given === "string" && given !== "") return path().resolve(given);
  if (kindOfValue(given) === "URL") return url().fileURLToPath((given as URL).href);
  throw invalidOption(option, given, "a path or a file URL");
}

/**
 * `__logs__/<test file>/<name>-<hash>.truth`. The name is cut down to what every file system takes; the hash keeps
 * apart the names that then look alike. Stored files depend on this rule, so it must not change.
 */
function derivePath(test: TestRunner): string {
  test.claimName?.();
  const { name, file } = test;
  if (name === undefined || file === undefined) {
    throw new TypeError("truthFile: true needs the test's name and file, which the runner did not give. Use a path.");
  }
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["test"];
  const hash = crypto().createHash("sha256").update(name).digest("hex").slice(0, 8);
  return path().join(logsPathOf(file), `${words.join("-").slice(0, 80)}-${hash}.truth`);
}
