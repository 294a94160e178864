import { builtinModule } from "./builtin-module.js";

/**
 * - `server`: Node, Bun or Deno, with a real process and descriptors.
 * - `browser`: a page, one of its workers or React Native, where a person reads the console.
 * - `edge`: all others, such as Workers and Next.js middleware, where a platform collects the console.
 */
export type RuntimeKind = "server" | "edge" | "browser";

interface Globals {
  readonly navigator?: { readonly userAgent?: string; readonly product?: string };
}

/** Where the program runs. */
export function runtimeKind(): RuntimeKind {
  const { navigator } = globalThis as Globals;
  // These come first, as they imitate the others: Workers have a `process` and an `fs` with no descriptors behind them.
  if ("EdgeRuntime" in globalThis || navigator?.userAgent === "Cloudflare-Workers") return "edge";
  if (builtinModule("fs")) return "server";
  const isBrowser = "document" in globalThis || "importScripts" in globalThis || navigator?.product === "ReactNative";
  return isBrowser ? "browser" : "edge";
}

/** `process`, on a server only. What other runtimes and bundlers put under that name has functions that throw. */
export function serverProcess(): NodeJS.Process | undefined {
  return runtimeKind() === "server" ? globalThis.process : undefined;
}
