import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { blocksOf } from "../../manual/pages.js";
import { jsonLines, Project } from "../../project.js";

/** The blocks of code under a heading of the manual. */
const recipe = (heading) => blocksOf("docs/reference/native.md", heading).map(({ code }) => code);

const newProject = () => new Project(onTestFinished).addBuilt();
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

function indexesIn(project, folder) {
  const files = readdirSync(project.path(folder)).filter((file) => !/\.(pid|txt)$/.test(file));
  const indexes = files.flatMap((file) => {
    const bytes = readFileSync(project.path(join(folder, file)));
    return jsonLines(String(file.endsWith(".gz") ? gunzipSync(bytes) : bytes)).map(({ index }) => index);
  });
  return { files, indexes: indexes.sort((a, b) => a - b) };
}

test("logrotate moves and compresses the file of a program that is logging, and no line is lost", async () => {
  const project = newProject();
  if (!existsSync("/usr/sbin/logrotate")) {
    await project.succeed("sh", ["-c", "apt-get update && apt-get install --yes --no-install-recommends logrotate"]);
  }
  const [setUp, config] = recipe("logrotate").map((text) => text.replaceAll("/var/log/shop", project.path("logs")));
  project.write({
    "logrotate.conf": config,
    "app.js": `${setUp}
      const { log } = await import("slf4t");
      let index = 0;
      const timer = setInterval(() => log.info("m", { index: index++ }), 1);
      process.stdin.resume().on("end", () => (clearInterval(timer), console.log(index)));`,
  });
  await project.succeed("chmod", ["-R", "go-w", "logrotate.conf"]);
  const app = spawn(process.execPath, ["app.js"], { cwd: project.folder });
  onTestFinished(() => app.kill());
  const hasLines = () => vi.waitFor(() => expect(project.read("logs/app.log")).not.toBe(""), 30_000);
  for (let round = 0; round < 3; round++) {
    await hasLines();
    await project.succeed("chmod", ["go-w", "logs"]);
    await project.succeed("/usr/sbin/logrotate", ["--force", "--state", "logrotate.state", "logrotate.conf"]);
  }
  await hasLines();
  app.stdin.end();
  const logged = Number(await once(app.stdout, "data"));
  expect(indexesIn(project, "logs")).toEqual({
    files: ["app.log", "app.log.1", "app.log.2.gz", "app.log.3.gz"],
    indexes: upTo(logged),
  });
});

test.each([
  ["ends by itself", ""],
  ["exits once the stream has ended", "stream.end(() => process.exit());"],
])("rotating-file-stream splits whole lines over its files, in a program that %s", async (_, ending) => {
  const project = newProject().linkFrom(import.meta.dirname, "rotating-file-stream");
  project.write({
    "app.js": `${recipe("rotating-file-stream")[0]}
      const { log } = await import("slf4t");
      for (let index = 0; index < 2500; index++) log.info("m", { index, padding: "x".repeat(10_000) });
      ${ending}`,
  });
  expect(await project.node(["app.js"])).toEqual({ code: 0, stdout: "", stderr: "" });
  const { files, indexes } = indexesIn(project, "logs");
  expect([files.length, indexes]).toEqual([3, upTo(2500)]);
});

test("pino-pretty shows the level, time, logger, message, fields and stack", async () => {
  const project = newProject().linkFrom(import.meta.dirname, "pino-pretty");
  project.write({
    "app.js": `
      import "slf4t/native/register";
      import { getLogger, LogEvent } from "slf4t";
      const error = Object.assign(new RangeError("boom"), { stack: "RangeError: boom\\n    at pay (pay.js:1:1)" });
      const timestamp = Date.UTC(2026, 0, 5, 9, 30);
      getLogger("shop").log(LogEvent.of({ level: "warn", message: "declined", fields: { id: 17 }, error, timestamp }));`,
  });
  const run = async (line) => {
    const command = line.replace("npx pino-pretty", "node node_modules/pino-pretty/bin.js --no-colorize");
    return (await project.bash(command, { TZ: "UTC" })).stdout.split("\n").map((text) => text.trim());
  };
  const [live, stored] = recipe("pino-pretty");
  expect(await run(live)).toEqual([
    "[09:30:00.000] WARN (shop): declined",
    "id: 17",
    "err: {",
    '"type": "RangeError",',
    '"message": "boom",',
    '"stack":',
    "RangeError: boom",
    "at pay (pay.js:1:1)",
    "}",
    "",
  ]);
  await project.bash("node app.js 2> app.log");
  expect(await run(stored)).toEqual(
    expect.arrayContaining(["[09:30:00.000] WARN: declined", 'logger: "shop"', "id: 17", "at pay (pay.js:1:1)"]),
  );
});
