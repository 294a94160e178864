import { ok } from "node:assert";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import autocannon from "autocannon";
import { compareBuilds, OTHER_BUILD } from "../other-build.js";
import { alternate, CACHE, median, startProbe } from "../run-probe.js";
import type { FastifySubjectName } from "./subjects.js";

const STARTS = 2;
const ROUNDS = 7;
const SECONDS = 0.4;
const WARM_UP_SECONDS = 2.5;

interface Server {
  /** Requests a second. */
  load(seconds: number): Promise<number>;
  stop(): Promise<void>;
}

async function startServer(folder: string, name: FastifySubjectName, isBuffered: boolean): Promise<Server> {
  const file = join(folder, `server-${name}.log`);
  rmSync(file, { force: true });
  const probe = await startProbe<number>(folder, "server", name, file, isBuffered);
  const url = `http://127.0.0.1:${await probe.next()}/orders/17`;
  let served = 0;
  return {
    async load(duration) {
      const start = performance.now();
      // With requests in a pipeline, the server sets the pace and not the client.
      const result = await autocannon({ url, duration, connections: 16, pipelining: 10, sampleInt: 50 });
      const seconds = (performance.now() - start) / 1000;
      ok(result.errors + result.non2xx === 0, `The server with ${name} failed requests.`);
      served += result["2xx"];
      // It answers once it has dealt with the requests that were left, which must not cost the next subject.
      await probe.next();
      return result["2xx"] / seconds;
    },
    async stop() {
      await probe.next();
      probe.stop();
      const lines = readFileSync(file, "latin1").split("request completed").length - 1;
      rmSync(file);
      ok(lines >= served, `${name} logged ${lines} of ${served} requests.`);
    },
  };
}

/** Requests a second of a real Fastify server for each subject, which take turns. Each request writes two lines to a file. */
export async function serverRates(names: readonly FastifySubjectName[], isBuffered: boolean): Promise<number[]> {
  const subjects = names.map((name): [string, FastifySubjectName] => [CACHE, name]);
  if (OTHER_BUILD) subjects.push([OTHER_BUILD, "slf4t"]);
  const rates = subjects.map((): number[] => []);
  for (let start = 0; start < STARTS; start++) {
    const servers: Server[] = [];
    for (const [folder, name] of subjects) servers.push(await startServer(folder, name, isBuffered));
    try {
      for (const server of servers) await server.load(WARM_UP_SECONDS);
      for (const [at, each] of (await alternate(servers, ROUNDS, (server) => server.load(SECONDS))).entries()) {
        rates[at].push(...each);
      }
    } finally {
      await Promise.all(servers.map((server) => server.stop()));
    }
  }
  const medians = rates.map(median);
  const title = isBuffered ? "buffered" : "each line at once";
  if (OTHER_BUILD) compareBuilds(title, "requests/s", medians[names.indexOf("slf4t")], medians[names.length]);
  return medians.slice(0, names.length);
}
