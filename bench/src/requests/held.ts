import { openSync } from "node:fs";
import { devNull } from "node:os";
import { setImmediate } from "node:timers/promises";
import { disabledCall } from "../probes/disabled-call.js";
import type { Slice } from "../probes/throughput.js";
import { ALL_WORKLOADS, BOUND, type Calls, LOGGER_NAME, WORKLOADS, type Workload } from "../workloads.js";

const EVENTS_PER_REQUEST = 20;
const REQUESTS_PER_TURN = 50;
const SLICE_MS = 20;

/** What becomes of a Debug event. */
export const FATES = ["held", "written", "written, buffered"] as const;

/** Warms up, and gives the function that logs each workload for one slice of time, in scopes as requests have them. */
export async function debugEvents(fate: (typeof FATES)[number]): Promise<() => Promise<Slice[]>> {
  const { getLogger, setProvider, withContext } = await import("slf4t");
  const { withBacklog } = await import("slf4t/compose");
  const { NativeProvider } = await import("slf4t/native");
  const level = fate === "held" ? "info" : "debug";
  setProvider(new NativeProvider({ level, output: openSync(devNull, "w"), buffered: fate === "written, buffered" }));
  const log = getLogger(LOGGER_NAME);
  const bound = log.withAll(BOUND);
  const calls: Calls = {
    message: (text) => log.debug(text),
    fields: (text, fields) => log.debug(text, fields),
    bound: (text, fields) => bound.debug(text, fields),
    child: (requestId, text) => log.with("requestId", requestId).debug(text),
    boundChild: (requestId, text) => bound.with("requestId", requestId).debug(text),
    error: (text, error) => log.debug(text, error),
  };

  let next = 0;
  const runFor = async (workload: Workload, milliseconds: number): Promise<Slice> => {
    const work = (): void => {
      for (const end = next + EVENTS_PER_REQUEST; next < end; next++) ALL_WORKLOADS[workload](calls, next);
    };
    const request = fate === "held" ? () => withBacklog({}, work) : work;
    const [start, first] = [performance.now(), next];
    while (performance.now() - start < milliseconds) {
      for (let turn = 0; turn < REQUESTS_PER_TURN; turn++) withContext({ trace: "4bf92f3577b34da6" }, request);
      await setImmediate();
    }
    return { events: next - first, milliseconds: performance.now() - start };
  };
  const runAll = async (milliseconds: number): Promise<Slice[]> => {
    const slices: Slice[] = [];
    for (const workload of Object.keys(WORKLOADS) as Workload[]) slices.push(await runFor(workload, milliseconds));
    return slices;
  };
  for (let round = 0; round < 4; round++) await runAll(SLICE_MS);
  return () => runAll(SLICE_MS);
}

/** Nanoseconds for a disabled call outside any backlog, while one is open and has held events. */
export async function disabledBesideBacklog(): Promise<number> {
  const { log, setProvider } = await import("slf4t");
  setProvider(new (await import("slf4t/native")).NativeProvider());
  const { withBacklog } = await import("slf4t/compose");
  withBacklog({}, () => {
    for (let index = 0; index < 10_000; index++) log.debug("held");
    return new Promise(() => {});
  });
  return (await disabledCall("native")).nanoseconds;
}
