import { megabytes, table, times, whole } from "../markdown.js";
import { compareBuilds, OTHER_BUILD } from "../other-build.js";
import type { Slice } from "../probes/throughput.js";
import { alternate, CACHE, type LiveProbe, median, runProbe, startProbe } from "../run-probe.js";
import { WORKLOADS } from "../workloads.js";
import { FATES } from "./held.js";
import { load, REQUESTS } from "./load.js";
import { MIDDLEWARE, type MiddlewareName, type Usage } from "./serve.js";

const CONNECTIONS = 16;
const SERVER_STARTS = 7;

/** The server's processor time for each request of a short burst, for each kind of request. */
async function bursts(server: LiveProbe<Usage>, rounds: number): Promise<number[]> {
  const { port } = await server.next();
  const costs: number[] = [];
  for (const request of Object.values(REQUESTS)) {
    await load(port, CONNECTIONS, rounds, [request]);
    const { microseconds, requests } = await server.next();
    costs.push(microseconds / requests);
  }
  return costs;
}

async function requests(): Promise<string> {
  const names = Object.keys(MIDDLEWARE) as MiddlewareName[];
  const compared = OTHER_BUILD ? names.filter((name) => name.startsWith("logRequests")) : [];
  const results = [...names, ...compared].map((): number[][] => []);
  for (let run = 0; run < SERVER_STARTS; run++) {
    const servers: LiveProbe<Usage>[] = [];
    for (const name of names) servers.push(await startProbe(CACHE, "serveRequests", name));
    for (const name of compared) servers.push(await startProbe(OTHER_BUILD as string, "serveRequests", name));
    for (const server of servers) await bursts(server, 600);
    for (const [at, some] of (await alternate(servers, 4, (server) => bursts(server, 150))).entries()) {
      results[at].push(...some);
    }
    for (const server of servers) server.stop();
  }
  const kinds = Object.keys(REQUESTS);
  // A shared machine's speed drifts by more than logging costs. Drift only adds time, so the fastest burst counts.
  const [bare, ...costs] = results.map((all) => kinds.map((_, kind) => Math.min(...all.map((each) => each[kind]))));
  const added = costs.map((row) => row.map((cost, kind) => cost - bare[kind]));
  const others = added.splice(names.length - 1);
  for (const [at, name] of compared.entries()) {
    compareBuilds(name, "µs", added[names.indexOf(name) - 1][0], others[at][0]);
  }
  const rows = added.map((row, at) => [
    names[at + 1],
    ...row.flatMap((cost, kind) => [`${cost.toFixed(1)} µs`, times(cost / added[0][kind])]),
  ]);
  return [
    "### What logging adds to a request",
    `In processor time of a \`node:http\` server on loopback, which takes ${bare[0].toFixed(1)} µs for curl's request without logging.`,
    table(["One unbuffered line for each", ...kinds.flatMap((kind) => [`${kind}'s request`, "/ pino-http"])], rows),
  ].join("\n\n");
}

async function backlog(): Promise<string> {
  const folders = OTHER_BUILD ? [CACHE, OTHER_BUILD] : [CACHE];
  const subjects = folders.flatMap((folder) => FATES.map((fate) => ({ folder, fate })));
  const slices = subjects.map((): Slice[][] => []);
  for (let run = 0; run < 3; run++) {
    const probes: LiveProbe<Slice[]>[] = [];
    for (const { folder, fate } of subjects) probes.push(await startProbe(folder, "debugEvents", fate));
    for (const [at, some] of (await alternate(probes, 5, (probe) => probe.next())).entries()) slices[at].push(...some);
    for (const probe of probes) probe.stop();
  }
  const rows = Object.keys(WORKLOADS).map((workload, at) => {
    const costs = slices.map((all) => median(all.map((each) => (each[at].milliseconds * 1e6) / each[at].events)));
    for (const [fate, other] of costs.splice(FATES.length).entries()) {
      compareBuilds(`${workload}, ${FATES[fate]}`, "ns", costs[fate], other);
    }
    return [workload, ...costs.map(whole), times(costs[0] / costs[1]), times(costs[0] / costs[2])];
  });
  const disabled = await alternate([true, false], 5, (isOurs) =>
    isOurs ? runProbe("disabledBesideBacklog") : runProbe("disabledCall", "pino").nanoseconds,
  );
  const [ours, pinos] = disabled.map((runs) => median(runs).toFixed(1));
  return [
    "### A backlog",
    table(["Nanoseconds for a Debug event", ...FATES, "held / written", "held / buffered"], rows),
    `While a backlog is open, a disabled call outside it takes ${ours} ns, against ${pinos} ns for pino.`,
  ].join("\n\n");
}

function requestsHeap(): string {
  const rows: [string, number[]][] = [
    ["1 million requests, 100 in flight, that each hold 3 events", runProbe("backlogHeap", 100, 10_000, 3, 20)],
    ["30,000 such requests, 10,000 in flight", runProbe("backlogHeap", 10_000, 3, 3, 20)],
    ["20,000 that each try to hold 100 kB, 10,000 in flight", runProbe("backlogHeap", 10_000, 2, 20, 5000)],
    ["1 million messages that never repeat, through a throttle", runProbe("throttleHeap")],
  ];
  return `### Live heap of backlogs and of a throttle\n\n${table(
    ["", "at first", "at last", "when all have ended"],
    rows.map(([title, sizes]) => [title, ...[0, 1, 2].map((at) => (at in sizes ? megabytes(sizes[at]) : ""))]),
  )}`;
}

export const REQUESTS_SECTIONS = { requests, backlog, "requests-heap": requestsHeap };
