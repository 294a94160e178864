import { closeSync, openSync, readFileSync } from "node:fs";
import { devNull } from "node:os";
import { setImmediate } from "node:timers/promises";
import { type Sink, SUBJECTS, type SubjectName } from "../subjects.js";
import { ALL_WORKLOADS, type Workload } from "../workloads.js";

const BATCH = 1000;
const WARM_UP_MS = 300;
const SLICE_MS = 40;

export interface Slice {
  events: number;
  milliseconds: number;
}

/** A kind of sink, or a function that only takes each line's length in bytes. */
export type Destination = Sink["kind"] | "byteLength";

function sinkFor(destination: Destination): Sink {
  // Encoding or measuring each line makes a subject pay for the strings that it only concatenated.
  const memory = Buffer.alloc(64 * 1024);
  if (destination === "memory") return { kind: "memory", write: (line) => void memory.write(line) };
  if (destination !== "byteLength") return { kind: destination, fd: openSync(devNull, "w") };
  const written = { bytes: 0 };
  return {
    kind: "memory",
    write(line) {
      written.bytes += Buffer.byteLength(line);
    },
  };
}

/** A subject on one of the workloads. */
export async function throughput(
  name: SubjectName,
  destination: Destination,
  workload: Workload,
): Promise<() => Promise<Slice>> {
  const { calls, flush } = await SUBJECTS[name](sinkFor(destination));
  const log = ALL_WORKLOADS[workload];
  return slicesOf((index) => log(calls, index), flush);
}

/**
 * Warms up, and gives the function that logs for one slice of time. The event loop turns after each thousand events,
 * as winston needs, and the last flush is timed too.
 */
export async function slicesOf(log: (index: number) => void, flush?: () => void): Promise<() => Promise<Slice>> {
  let next = 0;
  const batch = (): void => {
    for (const end = next + BATCH; next < end; next++) log(next);
  };
  const runFor = async (milliseconds: number): Promise<Slice> => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < milliseconds; count += BATCH) {
      batch();
      await setImmediate();
    }
    flush?.();
    return { events: count, milliseconds: performance.now() - start };
  };
  await runFor(WARM_UP_MS);
  return () => runFor(SLICE_MS);
}

/** The lines that a subject writes for some events of every workload, through the same kind of sink. */
export async function sample(name: SubjectName, kind: Sink["kind"], file: string): Promise<string[]> {
  const lines: string[] = [];
  const fd = openSync(file, "w");
  const { calls, flush } = await SUBJECTS[name](
    kind === "memory" ? { kind, write: (line) => lines.push(line) } : { kind, fd },
  );
  for (const log of Object.values(ALL_WORKLOADS)) for (let index = 0; index < 32; index++) log(calls, index);
  await setImmediate();
  flush();
  closeSync(fd);
  return (lines.join("") + readFileSync(file, "utf8")).trimEnd().split("\n");
}
