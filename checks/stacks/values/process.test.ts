import { expect, test } from "vitest";
import { jsonLines, Project, tool } from "../../project.js";

const BACKENDS = {
  fallback: "",
  native: 'setProvider(new (await import("slf4t/native")).NativeProvider({ redact: ["token", /sk_\\w+/] }));',
  pino: 'setProvider(new (await import("slf4t/pino")).PinoProvider((await import("pino")).default({ messageKey: "message" }, process.stderr)));',
};

test.each(Object.keys(BACKENDS))("%s cuts 300 MB of text under a 768 MB heap, wherever it stands", async (name) => {
  const project = new Project()
    .addBuilt()
    .link("pino")
    .write({
      "main.js": `
      import { log, setProvider } from "slf4t";
      ${BACKENDS[name]}
      const huge = "x".repeat(300_000_000);
      log.info(huge, { after: 1 });
      log.info("m", { huge, after: 1 });
      log.info("m", { [huge]: 1, after: 1 });
      log.info("m", { nested: { [huge]: [huge] }, after: 1 });
      log.info("m", { after: 1 }, huge, huge, [huge]);
      log.info(new Map([[huge, huge]]), { after: 1 });
      const bound = log.with("after", 1);
      bound.infof("%s %j %o", huge, huge, { [huge]: huge });
      bound.infof(huge, 1);
      bound.error(Object.assign(new Error("a"), { message: huge }));`,
    });
  const { code, stderr } = await project.node(["--max-old-space-size=768", "main.js"]);
  expect(code, stderr.slice(-2000)).toBe(0);
  const lines = stderr.trimEnd().split("\n");
  // The sixth line is a Map, whose strings util.inspect cuts with its own mark, unless a RegExp had them cut first.
  const markOf = (at) => (at === 5 && name !== "native" ? "... 299990000 more characters" : "[Cut: event");
  const verdicts = lines.map((line, at) => [JSON.parse(line).after, line.length < 4194304, line.includes(markOf(at))]);
  expect(verdicts).toEqual(Array(9).fill([1, true, true]));
});

test.each([
  ["plain text", '"request " + id + " done"'],
  ["pino's JSON", 'JSON.stringify({ level: 30, time: Date.now(), pid: 1, hostname: "web", id, msg: "request done" })'],
])("a recorder holds and searches a million lines of %s under a 768 MB heap", async (_, line) => {
  const project = new Project().addBuilt().write({
    "main.js": `
      import { Readable } from "node:stream";
      import { pipeline } from "node:stream/promises";
      import { RecordingProvider } from "slf4t/recording";
      function* output() {
        for (let id = 0; id < 1_000_000; id++) yield Buffer.from(${line} + "\\n");
      }
      const logs = new RecordingProvider();
      await pipeline(Readable.from(output()), logs.stream());
      logs.assertNotLogged({ level: "error" });
      logs.assertNotLogged({ fields: { id: -1 } });
      console.log(logs.size, logs.filter({ text: "999999" }).length);`,
  });
  const result = await project.node(["--max-old-space-size=768", "main.js"]);
  expect(result).toEqual({ code: 0, stdout: "1000000 1\n", stderr: "" });
});

test("with no provider, the program outlives the reader of its stderr", async () => {
  const project = new Project().addBuilt().write({
    "main.js": `
      import { setTimeout } from "node:timers/promises";
      import { log } from "slf4t";
      for (let count = 0; count < 100; count++) {
        log.info("m", { padding: "x".repeat(10_000) });
        await setTimeout(2);
      }
      process.exitCode = 7;`,
  });
  expect(await project.bash(`"${process.execPath}" main.js 2>&1 | head -c 1`)).toMatchObject({ code: 7, stdout: "{" });
});

test.each(["soft", "on"])(
  "a callback may log after Jest has torn its file down, with globalsCleanup %s",
  async (globalsCleanup) => {
    const suite = (name) => `
    const { log, setProvider, withContext } = require("slf4t");
    const { writeSync } = require("node:fs");
    const timers = require("node:timers");
    setProvider(new (require("slf4t/native").NativeProvider)({ output: { write: (line) => writeSync(1, line) } }));
    test("leaves a timer", () => {
      withContext({ a: 1 }, () => timers.setTimeout(() => log.info("late", { name: "${name}" }), 500));
    });`;
    const jest = { testEnvironmentOptions: { globalsCleanup }, transform: {} };
    const project = new Project().addBuilt().write({
      "package.json": JSON.stringify({ name: "shop", jest }),
      "a.test.js": suite("a"),
    });
    const { code, stdout, stderr } = await project.node([tool("jest/bin/jest.js"), "--runInBand"]);
    expect(stderr).not.toMatch(/RangeError|JEST-01|event lost/);
    expect([code, jsonLines(stdout)]).toMatchObject([0, [{ message: "late", a: 1, name: "a" }]]);
  },
);

test("the SuppressedError of a native `using` keeps both errors", async () => {
  const project = new Project();
  await project.succeed("npm", ["install", "--no-audit", "--no-fund", "node@24"]);
  project.addBuilt().write({
    "main.js": `
      import { log } from "slf4t";
      try {
        using connection = { [Symbol.dispose]() { throw new Error("close"); } };
        throw new Error("query");
      } catch (error) {
        log.error("failed", error);
        log.errorf("%O", error);
      }`,
  });
  const [asField, asText] = jsonLines((await project.run("node_modules/.bin/node", ["main.js"])).stderr);
  expect(asField.error).toMatchObject({
    name: "SuppressedError",
    error: { message: "close" },
    suppressed: { message: "query" },
  });
  expect(asText.message).toMatch(/^SuppressedError/);
});
