import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";

// Each test starts a process, which can be slow on a busy machine.
vi.setConfig({ testTimeout: 60_000 });

/** Starts the service as production does. `preload` is code that runs in its process first. */
async function start(preload = "") {
  const flags = ["--import", "tsx", "--import", `data:text/javascript,${encodeURIComponent(preload)}`];
  const child = spawn(process.execPath, [...flags, "src/main.ts"], {
    env: { ...process.env, HOST: "127.0.0.1", PORT: "0" },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = [];
  const stdout = createInterface(child.stdout).on("line", (line) => lines.push(JSON.parse(line)));
  const exited = Promise.all([once(child, "close"), text(child.stderr)]).then(([[code], stderr]) => ({ code, stderr }));
  await Promise.race([once(stdout, "line"), exited.then(({ stderr }) => expect.fail(stderr))]);
  return { child, lines, exited, origin: `http://127.0.0.1:${lines[0].address.port}` };
}

test("SIGTERM lets the queued job finish, and every line is written", async () => {
  const { child, lines, exited, origin } = await start();
  await fetch(`${origin}/reservations/tea`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email: "ann@shop.test" }),
  });

  child.kill("SIGTERM");

  expect(await exited).toMatchObject({ code: 0 });
  const messages = lines.map(({ message }) => message);
  expect(messages.toSorted()).toEqual(["confirmation sent", "listening", "request", "shutting down", "stopped"]);
  expect(messages.at(-1)).toBe("stopped");
});

test("a crash is one redacted Fatal line, and exit code 1", async () => {
  const { child, lines, exited } = await start(`
    process.on("SIGUSR2", () => {
      throw Object.assign(new Error("warehouse unreachable"), { apiKey: "k-93f2" });
    });`);

  child.kill("SIGUSR2");

  expect(await exited).toEqual({ code: 1, stderr: expect.not.stringMatching(/k-93f2|unreachable/) });
  expect(lines).toMatchObject([
    { message: "listening" },
    { level: "FATAL", service: "shop", error: { message: "warehouse unreachable", apiKey: "[Redacted]" } },
  ]);
});
