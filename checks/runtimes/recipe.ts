import { filesOf } from "../manual/pages.js";
import { Project } from "../project.js";

/** The files that the manual prints under a heading. */
export const recipe = (heading, page = "docs/guides/bundlers.md") => filesOf(page, heading);

/**
 * A project with the built slf4t and `packages` from the registry. They are too large for the workspace, where each
 * clone would pay for them, and Turbopack follows no link out of a project.
 */
export async function installedProject(whenDone, ...packages) {
  const project = new Project(whenDone);
  await project.succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);
  return project.addBuilt();
}

/** A library that logs under its own name. */
const LIBRARY = {
  "node_modules/@acme/db/package.json":
    '{ "name": "@acme/db", "version": "1.0.0", "type": "module", "main": "dist/pool.js" }',
  "node_modules/@acme/db/dist/pool.d.ts": "export function query(): void;",
  "node_modules/@acme/db/dist/pool.js": `
    import { getLoggerForCurrentModule } from "slf4t";
    const log = getLoggerForCurrentModule(import.meta);
    export const query = () => log.info("query");`,
};

/** What each recipe deploys. `checkout` logs on both sides of an `await`, from two modules and the library. */
export const SHOP = {
  ...LIBRARY,
  "src/cart.ts": `
    import { getLoggerForCurrentModule } from "slf4t";
    const log = getLoggerForCurrentModule();
    export const loadCart = () => log.debug("cart loaded");`,
  "src/checkout.ts": `
    import { query } from "@acme/db";
    import { getLoggerForCurrentModule } from "slf4t";
    import { loadCart } from "./cart.js";
    const log = getLoggerForCurrentModule(import.meta);
    export async function checkout(order: { id: number }) {
      loadCart();
      log.debug("under the level");
      await new Promise((resolve) => setTimeout(resolve, 1));
      query();
      log.warn("card declined", { orderId: order.id });
      log.error("charge failed", new TypeError("no card"));
    }`,
};

/** The level at which `checkout` writes the lines of `linesOfCheckout`. */
export const LOG_LEVEL = "shop/cart=debug";

/** The JSON lines of `checkout({ id: 17 })`, each with `context`. */
export function linesOfCheckout(context) {
  return [
    { level: "DEBUG", logger: "shop/cart", message: "cart loaded" },
    { level: "INFO", logger: "@acme/db/pool", message: "query" },
    { level: "WARN", logger: "shop/checkout", message: "card declined", orderId: 17 },
    { level: "ERROR", logger: "shop/checkout", message: "charge failed", error: { name: "TypeError" } },
  ].map((line) => ({ ...line, ...context }));
}
