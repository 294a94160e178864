import { chosenCases, RUN } from "./command-line.js";
import { FASTIFY_SECTIONS } from "./fastify/sections.js";
import { megabytes, table, times, whole } from "./markdown.js";
import { compareBuilds, OTHER_BUILD } from "./other-build.js";
import type { Destination } from "./probes/throughput.js";
import { PRODUCTION_SECTIONS } from "./production/sections.js";
import { geometricMean, ratesOf } from "./rates.js";
import { REQUESTS_SECTIONS } from "./requests/sections.js";
import { alternate, CACHE, median, runProbe, runProbeIn } from "./run-probe.js";
import { checkSameData } from "./same-data.js";
import { startUp } from "./start-up.js";
import type { SubjectName } from "./subjects.js";
import { ALL_WORKLOADS, WORKLOADS } from "./workloads.js";

const ROUNDS = 5;

/** Each subject's rate, and the first one's against the second's. */
async function throughput(
  title: string,
  destination: Destination,
  all: SubjectName[],
  ratioTitle = "native / pino",
): Promise<string> {
  const names = RUN.isQuick ? all.slice(0, 2) : all;
  checkSameData(names, destination === "byteLength" ? "memory" : destination);
  const ratios: number[] = [];
  const rows: string[][] = [];
  for (const workload of chosenCases(destination === "byteLength" ? ALL_WORKLOADS : WORKLOADS)) {
    const rates = await ratesOf(
      "throughput",
      names.map((name) => [name, destination, workload]),
    );
    ratios.push(rates[0] / rates[1]);
    rows.push([workload, ...rates.map((rate) => whole(rate / 1000)), times(rates[0] / rates[1])]);
  }
  const mean = ["**geometric mean**", ...names.map(() => ""), `**${times(geometricMean(ratios))}**`];
  return `### ${title}\n\n${table(["Thousand events a second", ...names, ratioTitle], [...rows, mean])}`;
}

/** Each runs its measurements and gives its part of the report. */
export const SECTIONS: Record<string, () => string | Promise<string>> = {
  memory: () => throughput("Into memory", "memory", ["native", "pino", "LogTape", "winston"]),
  descriptor: () => throughput("Unbuffered, to a descriptor", "descriptor", ["native", "pino", "LogTape", "winston"]),
  buffered: () => throughput("Buffered, to a descriptor", "buffered", ["native", "pino"]),
  "byte-length": () => throughput("Into a function that only counts bytes", "byteLength", ["native", "pino"]),
  ...PRODUCTION_SECTIONS,
  provider: () => throughput("Through PinoProvider, into memory", "memory", ["pino", "PinoProvider"], "cost"),
  ...FASTIFY_SECTIONS,
  ...REQUESTS_SECTIONS,
  "start-up": startUp,

  async overhead() {
    const subjects: [string, "native" | "pino"][] = [
      [CACHE, "native"],
      [CACHE, "pino"],
    ];
    if (OTHER_BUILD) subjects.push([OTHER_BUILD, "native"]);
    const results = await alternate(subjects, ROUNDS, ([folder, name]) => runProbeIn(folder, "disabledCall", name));
    const [ours, pino, other] = results.map((runs) => median(runs.map((run) => run.nanoseconds)));
    if (OTHER_BUILD) compareBuilds("A disabled call", "ns", ours, other);
    return `### A disabled call\n\n${table(
      ["", "slf4t with native", "pino"],
      [
        ["A disabled call", `${ours.toFixed(1)} ns`, `${pino.toFixed(1)} ns`],
        ["Heap bytes for each", ...results.slice(0, 2).map((runs) => whole(median(runs.map((run) => run.bytes))))],
      ],
    )}`;
  },

  heap() {
    const rows = [true, false].map((isRepeating) => {
      const sizes = runProbe("heapOverTime", isRepeating);
      const title = isRepeating ? "five fields" : "keys, messages, children and names that never repeat";
      return [title, ...[sizes[0], sizes[4], sizes[9]].map(megabytes)];
    });
    return `### Live heap\n\n${table(["After this many events", "1 million", "5 million", "10 million"], rows)}`;
  },

  async recording() {
    const counts = [100_000, 1_000_000];
    const costs = await alternate(counts, 3, (count) => runProbe("recording", count));
    const row = (title: string, key: keyof (typeof costs)[0][0], show: (value: number) => string): string[] => {
      const [small, large] = costs.map((runs) => median(runs.map((run) => run[key])));
      return [title, show(small), show(large), times(large / small)];
    };
    const milliseconds = (value: number): string => `${whole(value)} ms`;
    const relations = ["agree", "all differ", "reversed"] as const;
    return [
      "### Recording and truth files",
      table(
        ["Five-field events", ...counts.map(whole), "growth"],
        [
          row("Record, and find the last", "recordAndSearchMs", milliseconds),
          row("Report a failure", "reportMs", milliseconds),
          row("Heap", "bytes", megabytes),
        ],
      ),
      table(
        ["A truth file of 100,000 lines", ...relations],
        [
          [
            "Compare, and show the log on failure",
            ...relations.map((relation) => milliseconds(runProbe("truthFile", relation))),
          ],
        ],
      ),
    ].join("\n\n");
  },
};
