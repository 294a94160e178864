import { readFileSync, writeFileSync } from "node:fs";
import { cpus, type } from "node:os";
import { parseArgs } from "node:util";
import { SECTIONS } from "./sections.js";

const { values, positionals } = parseArgs({ options: { write: { type: "boolean" } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`Unknown section "${unknown}". Use ${Object.keys(SECTIONS).join(", ")}.`);
if (values.write && positionals.length > 0) throw new Error("--write takes a whole run. Name no section.");

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
}

const parts = [
  `Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, ${type()}, Node ${process.versions.node}, with pino ${versionOf("pino")}, LogTape ${versionOf("@logtape/logtape")} and winston ${versionOf("winston")}.`,
];
console.log(`${parts[0]}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  parts.push(await SECTIONS[name]());
  console.log(`${parts.at(-1)}\n`);
}

if (values.write) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const text = readFileSync(page, "utf8");
  writeFileSync(
    page,
    text.replace(/(?<=<!-- results -->\n).*(?=<!-- \/results -->)/s, () => `${parts.join("\n\n")}\n`),
  );
}
