import { readFileSync } from "node:fs";
import { cpus, type } from "node:os";
import { RUN } from "./command-line.js";
import { OTHER_BUILD, takeComparison } from "./other-build.js";
import { writeSection } from "./results-page.js";
import { SECTIONS } from "./sections.js";

const names = Object.keys(SECTIONS);
const unknown = RUN.sections.find((name) => !names.includes(name));
if (unknown) throw new Error(`Unknown section "${unknown}". Use ${names.join(", ")}.`);

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
}

const machine = `Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, ${type()}, Node ${process.versions.node}, with pino ${versionOf("pino")}, LogTape ${versionOf("@logtape/logtape")} and winston ${versionOf("winston")}.`;
console.log(`${machine}\n`);
for (const name of RUN.sections.length > 0 ? RUN.sections : names) {
  const start = performance.now();
  const text = await SECTIONS[name]();
  console.log(`${text}\n\n(${name}: ${Math.round((performance.now() - start) / 1000)} s)\n`);
  if (OTHER_BUILD) console.log(`${takeComparison()}\n`);
  if (RUN.writes) writeSection(name, text, machine, names);
}
