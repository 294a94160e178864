import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { PROBES } from "./probes/index.js";

type Probes = typeof PROBES;

const script = fileURLToPath(new URL("../.cache/probe-process.js", import.meta.url));

// Compiled ahead, so that no loader runs beside a subject.
buildSync({
  entryPoints: [fileURLToPath(new URL("probe-process.ts", import.meta.url))],
  outfile: script,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

/** Runs a probe in a process of its own. */
export function runProbe<Name extends keyof Probes>(
  name: Name,
  ...args: Parameters<Probes[Name]>
): Awaited<ReturnType<Probes[Name]>> {
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", script, JSON.stringify([name, args])], { encoding: "utf8" }),
  );
}

/** A probe that stays in its process, and measures once for each `next()`. */
export interface LiveProbe<Result> {
  next(): Promise<Result>;
  stop(): void;
}

export async function startProbe<Result>(name: keyof Probes, ...args: unknown[]): Promise<LiveProbe<Result>> {
  const child = fork(script, [JSON.stringify([name, args])], { execArgv: [] });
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
