import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EsbuildPlugin } from "./esbuild-plugin.js";

/** The folder of the innermost installed package in a path. */
const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;

/** Writes the licences of the libraries whose code is in the output to `dist/THIRD-PARTY-LICENSES.txt`. */
export const bundledLicenses: EsbuildPlugin = {
  name: "bundled-licenses",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const files = Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.keys(inputs));
      const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
      if (folders.size === 0) return;
      const sections = ["This package includes code from the libraries below.", ...[...folders].map(noticeOf).sort()];
      mkdirSync("dist", { recursive: true });
      writeFileSync("dist/THIRD-PARTY-LICENSES.txt", `${sections.join("\n\n")}\n`);
    });
  },
};

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file to ship with it. Make it a dependency instead.`);
  return [`===== ${name} ${version} (${license}) =====`, ...files.map(read)].join("\n\n");
}
