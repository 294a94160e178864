import type { Options } from "tsup";

/** A plugin for the esbuild that tsup runs. */
export type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];
