// A dependency may bring a released copy of slf4t into a program that has this one. The two must work as one.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHECKOUT, jsonLines, Project } from "../project.js";

const SOURCES = {
  slf4t: "api/src",
  "slf4t/bridge": "api/src/bridge",
  "slf4t/spi": "api/src/spi",
  "slf4t/native": "native/src",
  "slf4t/compose": "compose/src",
  "slf4t/recording": "recording/src",
};

const line = (message, fields = {}, level = "INFO") => ({ level, timestamp: expect.any(String), message, ...fields });

/** In each `code`, `host` has set the provider, which redacts `token`, and `guest` is the other copy. */
const SINCE_42B1B78 = [
  {
    shared: "provider, context, lazy values and console",
    code: `
      host.setProvider(new (class extends host.BaseProvider {
        write(event) { console.log(host.toJsonLine(host.resolveEvent(event))); }
      })("host"));
      const undo = host.hookConsole();
      host.withContext({ a: 1 }, () => guest.log.info("m", { b: guest.lazy(() => 2), c: guest.lazyFormat("%j", [3]) }));
      undo();`,
    lines: [line("m", { a: 1, b: 2, c: "[3]" })],
  },
  {
    shared: "levels, children and bound contexts, which only this copy has functions for",
    code: `
      current.setLevel(guest.getLogger("shop"), "debug");
      const job = guest.withContext({ a: 1 }, () => current.bindContext(() => {
        current.getLogger("shop").child({ b: current.getContext().get("a") }).debug("m");
        current.withContext({ c: 3 }, () => guest.log.info("m"), { inherit: false });
      }));
      host.withContext({ other: 1 }, job);
      await current.flush();`,
    lines: [line("m", { logger: "shop", a: 1, b: 1 }, "DEBUG"), line("m", { c: 3 })],
  },
];

const SINCE_472A986 = [
  {
    shared: "what addContext adds",
    code: `
      await host.withContext({ a: 1 }, async () => {
        guest.addContext({ b: 2 });
        await null;
        host.log.info("m");
        guest.log.info("m");
      });`,
    lines: [line("m", { a: 1, b: 2 }), line("m", { a: 1, b: 2 })],
  },
  {
    shared: "the provider of withProvider",
    code: `
      const scoped = new host.NativeProvider({ ...options, interceptors: [(event) => event.with("scoped", true)] });
      await host.withProvider(scoped, async () => guest.log.info(await "inside"));
      guest.withProvider(scoped, () => host.log.info("inside"));
      guest.log.info("outside");`,
    lines: [line("inside", { scoped: true }), line("inside", { scoped: true }), line("outside")],
  },
  {
    shared: "lazy values, which are computed once and only for a written event",
    code: `
      let calls = 0;
      const value = guest.lazy(() => ({ calls: ++calls, token: "secret" }));
      host.log.debug("m", { value });
      host.log.info("m", { value, gone: guest.EXCLUDE });`,
    lines: [line("m", { value: { calls: 1, token: "[Redacted]" } })],
  },
  {
    shared: "redaction in formatted messages, fields and errors",
    code: `
      guest.log.infof("%o", { token: "secret" });
      host.log.info(guest.lazyFormat("%j", { token: "secret" }));
      guest.log.with("token", "secret").info("m", Object.assign(new Error("boom"), { token: "secret" }));`,
    lines: [
      line("{ token: '[Redacted]' }"),
      line('{"token":"[Redacted]"}'),
      line("m", {
        token: "[Redacted]",
        error: { name: "Error", message: "boom", stack: "Error: boom", token: "[Redacted]" },
      }),
    ],
  },
  {
    shared: "a backlog",
    code: `
      for (const owner of [host, guest]) {
        const other = owner === host ? guest : host;
        owner.withBacklog({}, () => other.log.debug("never written"));
        owner.withBacklog({}, () => {
          other.withContext({ a: 1 }, () => other.log.debugf("held %o", { token: "secret" }));
          other.log.error("trigger");
        });
      }`,
    lines: Array(2)
      .fill([line("held { token: '[Redacted]' }", { a: 1 }, "DEBUG"), line("trigger", {}, "ERROR")])
      .flat(),
  },
  {
    shared: "a stack of recorders, with the lines of their streams",
    code: `
      const lower = host.hookGlobally({ strict: true });
      const upper = new guest.RecordingProvider({ strict: true });
      upper.run(() => {
        host.log.info("logged");
        upper.stream().write('{"level":30,"time":1,"name":"db","msg":"read"}\\n');
      });
      lower.unhook();
      lower.assertSequence([{ message: "logged" }, { fields: { name: "db" } }]);
      lower.assertNotLogged({ level: "error" });
      host.log.info("recorded", { lower: lower.size, upper: upper.size });`,
    lines: [line("recorded", { lower: 2, upper: 2 })],
  },
  {
    shared: "the lines of through, with a recorder beneath",
    code: `
      const lower = released.hookGlobally({ strict: true });
      const through = (output) => new host.NativeProvider({ ...options, output });
      const upper = current.hookGlobally({ strict: true, through });
      guest.log.info("m", { token: "secret" });
      upper.unhook();
      lower.unhook();
      host.log.info("recorded", { value: lower.get(0).fields.get("token") });`,
    lines: [line("recorded", { value: "[Redacted]" })],
  },
];

/** Bundles `entries` from the source of `commit` into `released.js`, and lists the same of the build in `current.js`. */
function addCopies(project, commit, entries) {
  const archive = execFileSync("git", ["archive", commit, "packages", "tsconfig.json"], {
    cwd: CHECKOUT,
    maxBuffer: 2 ** 28,
  });
  execFileSync("tar", ["-x", "-C", project.folder], { input: archive });
  const exportAll = (paths) => paths.map((path) => `export * from "${path}";`).join("\n");
  project.write({
    "current.js": exportAll(entries),
    "entries.ts": exportAll(entries.map((entry) => `./packages/${SOURCES[entry]}/index.ts`)),
  });
  buildSync({
    entryPoints: [project.path("entries.ts")],
    outfile: project.path("released.js"),
    bundle: true,
    platform: "node",
    format: "esm",
    target: "es2022",
  });
}

describe.each([
  ["42b1b78", ["slf4t", "slf4t/bridge", "slf4t/spi", "slf4t/native"], SINCE_42B1B78],
  ["472a986", Object.keys(SOURCES), [...SINCE_42B1B78, ...SINCE_472A986]],
])("a copy of %s", (commit, entries, cases) => {
  const project = new Project(afterAll).addBuilt();
  beforeAll(() => addCopies(project, commit, entries));

  describe.each([
    ["first", ["released", "current"]],
    ["last", ["current", "released"]],
  ])("that loads %s", (_, order) => {
    test.each(cases)("shares with this one $shared", async ({ code, lines }) => {
      project.write({
        "both.js": `
          ${order.map((name) => `import * as ${name} from "./${name}.js";`).join("\n")}
          Error.stackTraceLimit = 0;
          const options = { output: "stdout", format: "json", redact: ["token"] };
          for (const [host, guest] of [[released, current], [current, released]]) {
            host.setProvider(new host.NativeProvider(options));
            ${code}
          }`,
      });
      const { stdout, ...rest } = await project.node(["both.js"]);
      expect(rest).toEqual({ code: 0, stderr: "" });
      expect(jsonLines(stdout)).toEqual([...lines, ...lines]);
    });
  });
});
