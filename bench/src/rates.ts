import { RUN } from "./command-line.js";
import { compareBuilds, OTHER_BUILD } from "./other-build.js";
import type { PROBES } from "./probes/index.js";
import type { Slice } from "./probes/throughput.js";
import { alternate, CACHE, type LiveProbe, startProbe } from "./run-probe.js";

const PROCESSES = RUN.isQuick ? 2 : 4;
const SLICES = 6;

interface Subject {
  folder: string;
  args: unknown[];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * Events a second for each subject, given as the arguments of `probe`. Their processes take turns in short slices,
 * because a shared machine's speed drifts within seconds. The first two, which are compared, are started several
 * times, because the compiler's choices vary. The others run once, and are scaled by how the machine did then.
 * With `--against`, slf4t's subject also runs on the other build, as often as the first two.
 */
export async function ratesOf(probe: keyof typeof PROBES, subjects: unknown[][]): Promise<number[]> {
  const all = subjects.map((args): Subject => ({ folder: CACHE, args }));
  const ours = subjects[0][0] === "pino" ? 1 : 0;
  const repeated = [...all.slice(0, 2), ...(OTHER_BUILD ? [{ folder: OTHER_BUILD, args: subjects[ours] }] : [])];
  const runs: number[][] = [];
  for (let run = 0; run < PROCESSES; run++)
    runs.push(await runOnce(probe, run === 0 ? [...repeated, ...all.slice(2)] : repeated));
  const means = repeated.map((_, at) => geometricMean(runs.map((rates) => rates[at])));
  if (OTHER_BUILD) compareBuilds(String(subjects[ours].at(-1)), "k/s", means[ours] / 1000, means[2] / 1000);
  const drift = geometricMean(means) / geometricMean(runs[0].slice(0, repeated.length));
  return [...means.slice(0, 2), ...runs[0].slice(repeated.length).map((rate) => rate * drift)];
}

async function runOnce(probe: keyof typeof PROBES, subjects: Subject[]): Promise<number[]> {
  const probes: LiveProbe<Slice>[] = [];
  for (const { folder, args } of subjects) probes.push(await startProbe(folder, probe, ...args));
  const results = await alternate(probes, SLICES, (each) => each.next());
  for (const each of probes) each.stop();
  const sum = (slices: Slice[], key: keyof Slice): number => slices.reduce((total, slice) => total + slice[key], 0);
  return results.map((slices) => (sum(slices, "events") / sum(slices, "milliseconds")) * 1000);
}
