import { readdirSync } from "node:fs";
import { jsonLines, Project } from "../../project.js";

/** What the shop's modules are called when nothing bundles them, in the order in which they log. */
export const NAMES = ["@acme/db/pool", "legacy", "shop/cart", "shop/view", "shop/mail", "shop/main", "shop/late"];

/** A line in which the plugin moves the column of the error. */
const THROWING = 'const log = getLoggerForCurrentModule(); export const error = new Error("failed"); log.error(error);';

/** An application in TypeScript, with an ESM library and a CJS one. */
export function shop(whenDone) {
  return new Project(whenDone).addBuilt().write({
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        target: "es2022",
        module: "esnext",
        moduleResolution: "bundler",
        jsx: "react",
        jsxFactory: "h",
        sourceMap: true,
        skipLibCheck: true,
        types: [],
      },
    }),
    "src/main.ts": `
        import "slf4t/native/register";
        import "@acme/db";
        import "legacy";
        import "./cart";
        import "./view";
        import "./mail/index";
        import * as slf4t from "slf4t";
        slf4t.getLoggerForCurrentModule(import.meta).info("m");
        import("./late");`,
    "src/cart.ts": `
        import { getLoggerForCurrentModule as moduleLogger, type Logger } from "slf4t";
        const log: Logger = moduleLogger();
        log.debug("m", { text: "getLoggerForCurrentModule()" });`,
    "src/view.tsx": `
        import { getLoggerForCurrentModule } from "slf4t";
        const h = (...parts: unknown[]) => parts;
        getLoggerForCurrentModule().info("m", { view: <p>don't</p> });`,
    "src/logging.ts": 'export { getLoggerForCurrentModule } from "slf4t";',
    "src/mail/index.ts":
      'import { getLoggerForCurrentModule } from "../logging"; getLoggerForCurrentModule().info("m");',
    "src/late.ts": 'import { getLoggerForCurrentModule } from "slf4t"; getLoggerForCurrentModule().info("m");',
    "src/failing.ts": `import { getLoggerForCurrentModule } from "slf4t";\ninterface Gone {\n  a: 1;\n}\n${THROWING}\n`,
    "node_modules/@acme/db/package.json": '{ "name": "@acme/db", "type": "module", "main": "dist/pool.js" }',
    "node_modules/@acme/db/dist/pool.js":
      'import { getLoggerForCurrentModule } from "slf4t"; getLoggerForCurrentModule(import.meta).info("m");',
    "node_modules/legacy/package.json": '{ "name": "legacy", "main": "lib/index.js" }',
    "node_modules/legacy/lib/index.js":
      'const slf4t_1 = require("slf4t"); (0, slf4t_1.getLoggerForCurrentModule)().info("m");',
  });
}

/** Where `src/failing.ts` makes its error, as a source map must tell it. */
export const THROWN_AT = { line: 5, column: THROWING.indexOf("new Error") };

/** The loggers' names in what a built program writes, with the cart's level lowered by its name. */
export async function namesLoggedBy(project, file) {
  const { stderr } = await project.node([file], { LOG_LEVEL: "shop/cart=debug" });
  return jsonLines(stderr).map(({ logger = "ROOT" }) => logger);
}

/** The text of all that a build has put into `folder`. */
export function outputIn(project, folder) {
  const files = readdirSync(project.path(folder), { recursive: true }).filter((file) => /\.([cm]?js|map)$/.test(file));
  return files.map((file) => project.read(`${folder}/${file}`)).join("\n");
}
