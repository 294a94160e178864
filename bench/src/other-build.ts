import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { RUN } from "./command-line.js";
import { table, times } from "./markdown.js";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Builds a commit with the checkout's tools, once. A script in the returned folder that imports `slf4t` gets that build,
 * and gets every other package from the benchmark.
 */
function build(revision: string): string {
  const git = (...args: string[]): Buffer => execFileSync("git", args, { cwd: CHECKOUT, maxBuffer: 2 ** 28 });
  const commit = git("rev-parse", "--verify", `${revision}^{commit}`).toString().trim();
  const folder = join(CHECKOUT, "bench/.cache/commits", commit);
  if (existsSync(folder)) return folder;
  const cwd = `${folder}.partial`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync("tar", ["-x"], { cwd, input: git("archive", commit) });
  const tsup = join(CHECKOUT, "node_modules/tsup/dist/cli-default.js");
  execFileSync(process.execPath, [tsup, "--no-dts"], { cwd, env: { ...process.env, SKIP_BUILD: "" } });
  renameSync(cwd, folder);
  return folder;
}

/** The folder of the build that `--against` names, if any. */
export const OTHER_BUILD: string | undefined = RUN.against === undefined ? undefined : build(RUN.against);

const rows: string[][] = [];

/** Records one figure of this build and of the other. A unit that ends in `/s` is a rate, and any other a time. */
export function compareBuilds(title: string, unit: string, ours: number, other: number): void {
  const isRate = unit.endsWith("/s");
  const show = (value: number): string => `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })} ${unit}`;
  rows.push([title, show(ours), show(other), times(isRate ? ours / other : other / ours)]);
}

/** The table of the figures recorded since the last call. */
export function takeComparison(): string {
  if (rows.length === 0) return `This section is not compared with ${RUN.against}.`;
  return table(["Side by side", "this build", `${RUN.against}`, "speed"], rows.splice(0));
}
