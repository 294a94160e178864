import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { jsonLines, Project } from "../../project.js";

const SECRET = "sk_hunter2";
const project = new Project(afterAll).addBuilt().link("pino");

const SET_UP = `
  import { addContext, bindContext, log, setLevel, setProvider, withContext } from "slf4t";
  import { hookUncaughtErrors } from "slf4t/bridge";
  import { tee, withBacklog } from "slf4t/compose";
  import { exitOnFatal, NativeProvider } from "slf4t/native";
  import { BaseProvider } from "slf4t/spi";
  const native = (options) =>
    new NativeProvider({ output: "stdout", format: "json", redact: ["token", /sk_\\w+/], ...options });
  const custom = (methods) => Object.assign(new (class extends BaseProvider {})("custom"), methods);
  const failure = Object.assign(new Error("bad key ${SECRET}"), { token: "${SECRET}" });
  const fail = () => { throw failure; };
  const tick = () => new Promise((done) => setTimeout(done, 1));
  setProvider(native());
  const undo = hookUncaughtErrors();
  // Only an exit can end this program.
  const keepAlive = setInterval(() => {}, 1000);`;

const ERROR = { name: "Error", message: "bad key [Redacted]", token: "[Redacted]" };
const fatal = (message, rest = { error: ERROR }) => ({ level: "FATAL", logger: "process", message, ...rest });

async function crash(code, flags = []) {
  project.write({ "main.js": SET_UP + code });
  const result = await project.node([...flags, "main.js"]);
  expect(result.stdout + result.stderr).not.toContain(SECRET);
  return { code: result.code, stderr: result.stderr, lines: jsonLines(result.stdout) };
}

test.each([
  ["a throw in a timer", "setTimeout(fail);", fatal("uncaught exception")],
  ["a throw while the module loads", "fail();", fatal("uncaught exception")],
  ["a rejection", "Promise.reject(failure);", fatal("unhandled rejection")],
  ["an error event with no listener", 'setTimeout(() => process.emit("error", failure));', fatal("uncaught exception")],
  [
    "a thrown string",
    `setTimeout(() => { throw "key ${SECRET}"; });`,
    fatal("uncaught exception", { error: "key [Redacted]" }),
  ],
  ["a thrown null", "setTimeout(() => { throw null; });", fatal("uncaught exception", { error: null })],
  [
    "a rejection with a record",
    `Promise.reject({ token: "${SECRET}" });`,
    fatal("unhandled rejection", { error: { token: "[Redacted]" } }),
  ],
  ["a rejection with nothing", "Promise.reject();", fatal("unhandled rejection", {})],
  [
    "a stack overflow",
    "setTimeout(function again() { again(); });",
    fatal("uncaught exception", { error: { name: "RangeError" } }),
  ],
  [
    "an error under two hooks",
    "hookUncaughtErrors(); hookUncaughtErrors()(); setTimeout(fail);",
    fatal("uncaught exception"),
  ],
  [
    "an error under exitOnFatal",
    "setProvider(native({ interceptors: [exitOnFatal()] })); setTimeout(fail);",
    fatal("uncaught exception"),
  ],
  [
    "an error before an exit handler that throws",
    'process.on("exit", fail); setTimeout(fail);',
    fatal("uncaught exception"),
  ],
])("%s is logged once and redacted, Node prints nothing, and the exit code is 1", async (_, code, line) => {
  expect(await crash(code)).toMatchObject({ code: 1, stderr: "", lines: [line] });
});

test.each(["failure", `{ token: "${SECRET}" }`])(
  "a rejection with %s is logged once in Node's strict mode",
  async (reason) => {
    expect(await crash(`Promise.reject(${reason});`, ["--unhandled-rejections=strict"])).toMatchObject({
      code: 1,
      stderr: "",
      lines: [{ level: "FATAL", error: { token: "[Redacted]" } }],
    });
  },
);

test.each([
  ["a timer", "withContext({ id: 1 }, () => setTimeout(fail));"],
  ["a promise that nobody awaits", "withContext({ id: 1 }, () => void tick().then(fail));"],
  ["the function of withContext", "setTimeout(() => withContext({}, () => withContext({ id: 1 }, fail)));"],
  ["an awaited async function", "await withContext({}, async () => { await tick(); addContext({ id: 1 }); fail(); });"],
  ["a bound function", "setTimeout(withContext({ id: 1 }, () => bindContext(fail)));"],
])("an error from %s has the context in which it was thrown", async (_, code) => {
  const { lines } = await crash(`withContext({ other: 1 }, () => setInterval(() => {}, 1)); ${code}`);
  expect(lines).toMatchObject([{ level: "FATAL", id: 1 }]);
  expect(lines[0]).not.toHaveProperty("other");
});

test("an error that was caught earlier does not bring that context to a later crash", async () => {
  const { lines } = await crash(`
    try { withContext({ id: 1 }, fail); } catch {}
    await new Promise(setImmediate);
    withContext({ id: 2 }, () => setTimeout(fail));`);
  expect(lines).toMatchObject([{ id: 2 }]);
});

test("a rejection that the program handles is no crash", async () => {
  const code = `
    let shared;
    withContext({}, () => (shared = tick().then(fail)));
    await shared.catch(() => {});
    await withContext({}, async () => fail()).catch(() => {});
    await tick();
    clearInterval(keepAlive);`;
  expect(await crash(code)).toEqual({ code: 0, stderr: "", lines: [] });
});

test.each(["setTimeout(fail)", "tick().then(fail)"])(
  "the backlog of the scope that crashed in %s comes first, and no other",
  async (how) => {
    const { lines } = await crash(`
    const request = (id, work) => withContext({ id }, () => withBacklog({}, () => {
      log.debug("detail");
      work();
      return new Promise(() => {});
    }));
    request(1, () => {});
    request(2, () => ${how});`);
    expect(lines).toMatchObject([
      { level: "DEBUG", message: "detail", id: 2 },
      { level: "FATAL", id: 2 },
    ]);
  },
);

test.each(["fail()", "tick().then(fail)"])(
  "a request's handler that crashes in %s has its id and its backlog",
  async (how) => {
    const { lines } = await crash(`
    import { createServer, get } from "node:http";
    import { logRequests } from "slf4t/http";
    const requests = logRequests({ backlog: "debug" });
    const server = createServer((request, response) => requests(request, response, () => {
      log.debug("detail");
      ${how};
    }));
    server.listen(0, "127.0.0.1", () => {
      get({ host: "127.0.0.1", port: server.address().port, headers: { "x-request-id": "r-1" } }).on("error", () => {});
    });`);
    expect([lines[0], lines.find(({ level }) => level === "FATAL")]).toMatchObject([
      { message: "detail", requestId: "r-1" },
      { error: ERROR, requestId: "r-1" },
    ]);
  },
);

test("the exit waits for a provider that writes later, and for the program's other listeners", async () => {
  const result = await crash(`
    const held = [];
    const flush = () => tick().then(() => console.log(JSON.stringify({ held })));
    setProvider(tee(native({ buffered: true }), custom({ write: (event) => held.push(event.message), flush })));
    process.on("uncaughtException", () => held.push("listener"));
    setTimeout(fail);`);
  expect(result).toMatchObject({
    code: 1,
    stderr: "",
    lines: [fatal("uncaught exception"), { held: ["uncaught exception", "listener"] }],
  });
});

test("pino's asynchronous destination gets the line", async () => {
  const result = await crash(`
    import pino from "pino";
    import { PinoProvider } from "slf4t/pino";
    setProvider(new PinoProvider(pino(pino.destination({ sync: false })), { redact: ["token", /sk_\\w+/] }));
    setTimeout(fail);`);
  expect(result).toMatchObject({ code: 1, stderr: "", lines: [{ level: 60, msg: "uncaught exception" }] });
});

const NOT_LOGGED = "slf4t: an uncaught exception is ending the process, and it could not be logged.\n";

test.each([
  [
    "throws",
    'setProvider(custom({ write() { throw new Error("disk full"); } }));',
    `slf4t: event lost: disk full\n${NOT_LOGGED}`,
  ],
  ["is off", 'setLevel("ROOT", "off");', NOT_LOGGED],
  [
    "rejects for each event",
    'setProvider(custom({ async write() { throw new Error("down"); }, flush: tick }));',
    expect.stringContaining("more than 10 uncaught errors"),
  ],
  [
    "fails to flush",
    'setProvider(custom({ write() {}, flush() { throw new Error("down"); } }));',
    "slf4t: flushing before the exit failed: down\n",
  ],
  [
    "never ends its flush",
    "setProvider(custom({ write() {}, flush: () => new Promise(() => {}) }));",
    expect.stringContaining("exiting after 2000 ms"),
  ],
])(
  "with a provider that %s, the process still exits with 1, and warns without the error's text",
  async (_, code, stderr) => {
    expect(await crash(`${code} setTimeout(fail);`)).toEqual({ code: 1, stderr, lines: [] });
  },
);

/** Fills a pipe that is not being read, and crashes. */
function crashBehindFullPipe(provider) {
  project.write({
    "main.js": `${SET_UP}
      setProvider(${provider});
      for (let at = 0; at < 1000; at++) log.info("x".repeat(1000));
      setTimeout(() => { process.send("crashing"); throw new Error("boom"); });`,
  });
  return spawn(process.execPath, ["main.js"], { cwd: project.folder, stdio: ["ignore", "pipe", "pipe", "ipc"] });
}

const NOT_BLOCKING = [
  ["native with blocking: false", "native({ blocking: false })", "stdout"],
  ["the fallback", "undefined", "stderr"],
];

test.each(NOT_BLOCKING)("a reader that has stalled does not keep the process alive: %s", async (_, provider) => {
  const child = crashBehindFullPipe(provider);
  expect(await once(child, "exit")).toEqual([1, null]);
});

test("a blocking output gives up on a pipe that something else has filled", async () => {
  project.write({
    "main.js": `${SET_UP}
      for (let at = 0; at < 1000; at++) console.log("x".repeat(1000));
      setTimeout(fail);`,
  });
  const child = spawn(process.execPath, ["main.js"], { cwd: project.folder });
  const [warnings, exit] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([warnings, exit]).toEqual([expect.stringContaining("it is not being read"), [1, null]]);
});

test.each(NOT_BLOCKING)("a reader that is only late gets every line: %s", async (_, provider, stream) => {
  const child = crashBehindFullPipe(provider);
  const exited = once(child, "exit");
  await once(child, "message");
  const lines = jsonLines(await text(child[stream]));
  expect([lines.length, lines.at(-1).level, await exited]).toEqual([1001, "FATAL", [1, null]]);
});

test("in a worker it ends the worker, and the parent gets an error without the secret", async () => {
  project.write({
    "worker.js": `${SET_UP} withContext({ id: 1 }, () => setTimeout(fail));`,
    "parent.js": `
      import { Worker } from "node:worker_threads";
      new Worker("./worker.js")
        .on("error", (error) => console.error(error.message))
        .on("exit", (code) => console.error("exit", code));`,
  });
  const { code, stdout, stderr } = await project.node(["parent.js"]);
  expect(jsonLines(stdout)).toMatchObject([fatal("uncaught exception", { id: 1, error: ERROR })]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^A worker had an uncaught error.*\nexit 1\n$/)]);
});

test("a worker's error that its parent does not listen for is logged by the parent's hook", async () => {
  const result = await crash(`
    const { Worker } = await import("node:worker_threads");
    new Worker('throw new Error("bad key " + "${SECRET}")', { eval: true });`);
  expect(result).toMatchObject({ code: 1, stderr: "", lines: [{ level: "FATAL", error: { message: ERROR.message } }] });
});

test("once the hook is undone, Node reports the error itself", async () => {
  const result = await crash('undo(); setTimeout(() => { throw new Error("plain"); });');
  expect(result).toEqual({ code: 1, stderr: expect.stringContaining("Error: plain"), lines: [] });
});
