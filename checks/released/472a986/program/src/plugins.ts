import { build } from "esbuild";
import { moduleNames as forEsbuild } from "slf4t/plugin/esbuild";
import loader, { raw } from "slf4t/plugin/loader";
import { moduleNames as forRollup } from "slf4t/plugin/rollup";
import { moduleNames as forVite } from "slf4t/plugin/vite";
import { moduleNames as forWebpack } from "slf4t/plugin/webpack";
import { report } from "./report.js";

export async function usePlugins(): Promise<void> {
  report("plugins", [forVite().name, forRollup().name, typeof forWebpack().apply, typeof loader, raw]);
  const outfile = `${process.cwd()}/bundle.js`;
  await build({
    entryPoints: ["src/bundled.ts"],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    plugins: [forEsbuild()],
  });
  await import(outfile);
}
