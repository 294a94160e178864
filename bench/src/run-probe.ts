import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { OTHER_BUILD } from "./other-build.js";
import type { PROBES } from "./probes/index.js";

type Probes = typeof PROBES;

/** The folder for files that a run makes. A script in it that imports `slf4t` gets the checkout's build. */
export const CACHE = fileURLToPath(new URL("../.cache", import.meta.url));

const scriptIn = (folder: string): string => join(folder, "probe-process.js");

// Compiled ahead, so that no loader runs beside a subject.
for (const folder of OTHER_BUILD ? [CACHE, OTHER_BUILD] : [CACHE]) {
  buildSync({
    entryPoints: [fileURLToPath(new URL("probe-process.ts", import.meta.url))],
    outfile: scriptIn(folder),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
}

/** Runs a probe in a process of its own. */
export function runProbe<Name extends keyof Probes>(
  name: Name,
  ...args: Parameters<Probes[Name]>
): Awaited<ReturnType<Probes[Name]>> {
  return runProbeIn(CACHE, name, ...args);
}

/** Runs a probe on the build that `folder` has. */
export function runProbeIn<Name extends keyof Probes>(
  folder: string,
  name: Name,
  ...args: Parameters<Probes[Name]>
): Awaited<ReturnType<Probes[Name]>> {
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", scriptIn(folder), JSON.stringify([name, args])], {
      encoding: "utf8",
    }),
  );
}

/** A probe that stays in its process, and measures once for each `next()`. */
export interface LiveProbe<Result> {
  next(): Promise<Result>;
  stop(): void;
}

/** Starts a probe on the build that `folder` has: `CACHE` or `OTHER_BUILD`. */
export async function startProbe<Result>(
  folder: string,
  name: keyof Probes,
  ...args: unknown[]
): Promise<LiveProbe<Result>> {
  const child = fork(scriptIn(folder), [JSON.stringify([name, args])], { execArgv: [] });
  child.on("exit", (code) => {
    if (code) throw new Error(`The probe ${name} failed for ${args.join(", ")}.`);
  });
  await once(child, "message");
  return {
    async next() {
      child.send("next");
      return (await once(child, "message"))[0];
    },
    stop: () => child.disconnect(),
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Measures each subject `rounds` times, taking turns in a changing order, and gives each one's results. */
export async function alternate<Name, Result>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => Result | Promise<Result>,
): Promise<Result[][]> {
  const results = names.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const turn of names.keys()) {
      const at = (turn + round) % names.length;
      results[at].push(await measure(names[at]));
    }
  }
  return results;
}
