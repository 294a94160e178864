import { deepStrictEqual, ok } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chosenCases, RUN } from "./command-line.js";
import { table, times } from "./markdown.js";
import { compareBuilds, OTHER_BUILD } from "./other-build.js";
import { alternate, CACHE, median } from "./run-probe.js";
import { dataOf } from "./same-data.js";

const ROUNDS = RUN.isQuick ? 7 : 31;

const FORMATS = {
  ESM: { extension: "mjs", load: "await import", meta: "import.meta" },
  CommonJS: { extension: "cjs", load: "require", meta: "" },
};

type Format = (typeof FORMATS)[keyof typeof FORMATS];

/** Each loads its logger and writes one line to stdout, which is a pipe as it is in a container. */
const PROGRAMS = {
  slf4t: ({ load, meta }: Format) => `
    ${load}("slf4t/native/register");
    (${load}("slf4t")).getLoggerForCurrentModule(${meta}).info("started", { port: 80 });`,
  pino: ({ load }: Format) => `
    (${load}("pino")).pino({ base: null }).child({ logger: "shop/main" }).info({ port: 80 }, "started");`,
};

function writeProgram(folder: string, name: keyof typeof PROGRAMS, format: Format): string {
  const file = join(folder, `start-${name}.${format.extension}`);
  const timed = `const start = performance.now(); ${PROGRAMS[name](format)}\nconsole.error(performance.now() - start);`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, timed);
  return file;
}

function millisecondsOf(program: string): number {
  const { stdout, stderr } = spawnSync(process.execPath, [program], {
    encoding: "utf8",
    env: { LOG_OUTPUT: "stdout" },
  });
  ok(Number(stderr) > 0, stderr);
  // The logger's name depends on where the program lies.
  const { logger, ...line } = JSON.parse(stdout);
  ok(logger && logger !== "ROOT", `${program} has no logger's name.`);
  const wanted = { isInfo: true, message: "started", errorName: undefined, details: {}, fields: { port: 80 } };
  deepStrictEqual(dataOf(JSON.stringify(line)), wanted);
  return Number(stderr);
}

/** The time from the first import to the first line, each in a new process. */
export async function startUp(): Promise<string> {
  const rows: string[][] = [];
  for (const name of chosenCases(FORMATS)) {
    const programs = [writeProgram(CACHE, "slf4t", FORMATS[name]), writeProgram(CACHE, "pino", FORMATS[name])];
    if (OTHER_BUILD) programs.push(writeProgram(OTHER_BUILD, "slf4t", FORMATS[name]));
    const [ours, pino, other] = (await alternate(programs, ROUNDS, millisecondsOf)).map(median);
    if (OTHER_BUILD) compareBuilds(name, "ms", ours, other);
    rows.push([name, `${ours.toFixed(1)} ms`, `${pino.toFixed(1)} ms`, times(ours / pino)]);
  }
  const head = ["From the first import to the first line", "slf4t with `register`", "pino", "time / pino's"];
  return `### Start-up\n\n${table(head, rows)}`;
}
