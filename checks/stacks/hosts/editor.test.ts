// What an editor shows for a log call, asked of TypeScript's own language service.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { CHECKOUT, Project } from "../../project.js";

const STRUCK = [
  ['log.info("hello %s", text)', "infof"],
  ['log.warn("took %dms", 5)', "infof"],
  ['log.debug("%d of %d", 1, 2)', "infof"],
  ['log.info("ratio %f", 0.5)', "infof"],
  ['log.info("user %o", { id })', "infof"],
  ['log.error("failed: %j", error)', "errorf"],
  ['log.child({ id }).info("hello %s", loose)', "infof"],
  ['log.info({ id }, "hello %s", text)', "child(fields).infof"],
  ['log.debug(() => "costly")', "lazy("],
  ['log.debug(() => "costly", { id })', "lazy("],
  ['log.debug({ id }, () => "costly")', "lazy("],
];

const ORDINARY = [
  'log.info("100% done", { id })',
  'log.info("done: 100%", { id })',
  'log.info("GET /wiki/%d0%b0%f0", { id })',
  'log.info("a lone %s")',
  'log.info({ id }, "a lone %s")',
  "log.info(text, { id })",
  "log.info(text, 1, 2)",
  "log.info({ id }, text, 1)",
  "log.info(loose)",
  "log.info(loose, loose)",
  "log.info(loose, loose, loose)",
  "log.info({ id }, loose)",
  'log.error("failed", caught)',
  'log.error("failed", loose)',
  "log.error(caught)",
  'log.error({ err: error }, "failed")',
  'log.info(lazy(() => "costly"))',
  'log.info("m", { callback: () => 1 })',
  'log.infof("hello %s", text)',
  "Promise.resolve().catch(log.error)",
  'const spy: Logger["info"] = (...args) => log.info(...args)',
];

const DOCUMENTED = [
  ['log.error("m", error)', "a message and an error"],
  ['log.error("m", error, { id })', "a message and an error"],
  ['log.error("m", caught)', "a caught error"],
  ['log.error(error, "m")', "Logs an error"],
  ['log.error("m", { id })', "optional fields"],
  ['log.error("m")', "optional fields"],
];

const CALLS = `
  import { lazy, log, type Logger } from "@slf4t/api";
  declare const text: string, id: number, error: Error, caught: unknown, loose: any;
${[...STRUCK, ...DOCUMENTED]
  .map(([call]) => call)
  .concat(ORDINARY)
  .join(";\n")};
`;

const OLDER = `
  import type { Provider } from "./older/packages/api/src/spi/index.js";
  import { log, registerProvider, setProvider, withProvider } from "@slf4t/api";
  import * as spi from "@slf4t/api/spi";
  declare const older: Provider;
  setProvider(registerProvider(older));
  withProvider(older, () => log.child({ id: 1 }));
  spi.createLogger(older.getLogger("shop")).child({ id: 1 });
  export class Own implements spi.Provider {
    name = "own";
    levels = spi.STANDARD_LEVELS;
    fieldKeys = spi.DEFAULT_FIELD_KEYS;
    getRootLogger = () => this.getLogger("ROOT");
    getLogger = (name: string) => spi.createLogger({ name, isLevelEnabled: () => true, log: () => this.flush(1) });
    setLevel(level: number) {}
    private flush(count: number) {}
  }`;

const project = new Project(afterAll).write({ "calls.ts": CALLS, "older.ts": OLDER, "older/.keep": "" });
const archive = execFileSync("git", ["archive", "472a986", "packages/api/src"], { cwd: CHECKOUT, maxBuffer: 2 ** 28 });
execFileSync("tar", ["-x", "-C", project.path("older")], { input: archive });

const { config } = ts.readConfigFile(join(CHECKOUT, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, CHECKOUT);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCurrentDirectory: () => CHECKOUT,
  getCompilationSettings: () => ({ ...options, noUnusedLocals: false, noUnusedParameters: false }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [project.path("calls.ts"), project.path("older.ts")],
  getScriptVersion: () => "1",
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
});
const calls = project.path("calls.ts");
const errorsIn = (file) =>
  service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
const hoverOver = (call) =>
  service.getQuickInfoAtPosition(calls, CALLS.indexOf(`\n${call};`) + call.search(/(info|warn|debug|error)\(/) + 2);

test("every call compiles, and exactly the habits of other loggers are struck through", () => {
  expect(errorsIn(calls)).toEqual([]);
  const struck = service
    .getSuggestionDiagnostics(calls)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ start }) => CALLS.slice(CALLS.lastIndexOf("\n", start) + 1, CALLS.indexOf(";", start)));
  expect(struck).toEqual(STRUCK.map(([call]) => call));
});

test.each(STRUCK)("%s names the right call", (call, advice) => {
  const tag = hoverOver(call).tags.find(({ name }) => name === "deprecated");
  expect(ts.displayPartsToString(tag.text)).toContain(advice);
});

test.each(DOCUMENTED)("%s shows the comment about %s", (call, topic) => {
  expect(ts.displayPartsToString(hoverOver(call).documentation)).toContain(topic);
});

test("a provider with an older copy's types compiles, as does one with its own setLevel and flush", () => {
  expect(errorsIn(project.path("older.ts"))).toEqual([]);
});
