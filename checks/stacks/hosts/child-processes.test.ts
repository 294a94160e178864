import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, Project } from "../../project.js";

const SIZE = 3_000_000;
const SET_UP = `
  import { fork, spawn } from "node:child_process";
  import { once } from "node:events";
  import { flush, setProvider } from "slf4t";
  import { NativeProvider } from "slf4t/native";
  const provider = new NativeProvider({ output: "stdout", blocking: false });
  const log = provider.getRootLogger();
  const flood = () => { for (let index = 0; index < 5000; index++) log.info("x".repeat(400), { index }); };`;

const project = new Project(afterAll).addBuilt().write({ "idle.js": "setInterval(() => {}, 1000);" });

/** Runs `code` with a socket as its stdout. */
function start(code) {
  project.write({ "app.js": SET_UP + code });
  const app = spawn(process.execPath, ["app.js"], { cwd: project.folder });
  onTestFinished(() => app.kill("SIGKILL"));
  // Node would otherwise throw away what is unread when the child exits.
  app.stdout.on("readable", () => {});
  return { app, exit: once(app, "exit") };
}

test.each([
  ["", ""],
  [", also if stdout's write is wrapped", "process.stdout.write = process.stdout.write.bind(process.stdout);"],
])("a child that inherits a socket with a slow reader writes all%s", async (_, setUp) => {
  const { app, exit } = start(`${setUp}
    log.info("first");
    const child = spawn("head", ["-c", "${SIZE}", "/dev/zero"], { stdio: "inherit" });
    const timer = setInterval(() => log.info("tick"), 1);
    [process.exitCode] = await once(child, "exit");
    clearInterval(timer);`);
  let received = "";
  for await (const chunk of app.stdout) received += await setTimeout(4, chunk);
  const ours = received.replaceAll("\0", "");
  expect([await exit, received.length - ours.length]).toEqual([[0, null], SIZE]);
  expect(jsonLines(ours).at(-1).message).toBe("tick");
});

test.runIf(process.platform === "linux").each([
  ["has ended", 'await once(spawn("true", { stdio: "inherit" }), "exit");'],
  ["ignores stdout", 'child = spawn("sleep", ["60"], { stdio: "ignore" });'],
  ["is forked", 'child = fork("idle.js");'],
  ["starts after the stall", 'flood(); child = spawn("sleep", ["60"], { stdio: "inherit" });'],
])("a stalled reader does not block the program beside a child that %s", async (_, code) => {
  const { app, exit } = start(`let child; ${code} flood(); child?.kill(); console.error("went on");`);
  expect(String(await once(app.stderr, "data"))).toBe("went on\n");
  app.stdout.removeAllListeners("readable").resume();
  expect(await exit).toEqual([0, null]);
});

test("flush() waits for a reader that is behind", async () => {
  const { app, exit } = start(`setProvider(provider);
    flood();
    console.error("logged");
    await flush();
    process.kill(process.pid, "SIGKILL");`);
  await once(app.stderr, "data");
  expect(jsonLines(await text(app.stdout))).toHaveLength(5000);
  expect(await exit).toEqual([null, "SIGKILL"]);
});

test("flush() gives up on a reader that never reads", async () => {
  const { exit } = start(`setProvider(provider); flood(); await flush(); process.kill(process.pid, "SIGKILL");`);
  expect(await exit).toEqual([null, "SIGKILL"]);
});
