import { path } from "./node-modules.js";

/** `__logs__/<test file>`, beside the test file: the folder of its truth files, and the stem of its baseline. */
export function logsPathOf(testFile: string): string {
  const { dir, base } = path().parse(path().resolve(testFile));
  return path().join(dir, "__logs__", base);
}

/** A path as a report shows it: relative, if it is in the working folder. */
export function displayPath(file: string): string {
  const relative = path().relative(process.cwd(), file);
  return relative.startsWith("..") ? file : relative;
}
