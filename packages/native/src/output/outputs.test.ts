import fs, { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { flush, withProvider } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { expect, onTestFinished, test, vi } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { tempFolder } from "#testing/temp-folder";
import { fail } from "#testing/values";

function toFile(options, file = join(tempFolder(), "logs/app/app.log")) {
  const provider = new NativeProvider({ output: file, format: (event) => event.message, ...options });
  onTestFinished(() => provider.close());
  return { file, provider, log: provider.getRootLogger(), read: () => readFileSync(file, "utf8") };
}

const systemError = (code) => Object.assign(new Error(code), { code });

test("a file is made with its folders, appended to, and has each line when the call returns", () => {
  const first = toFile();
  first.log.info("one");
  toFile({}, first.file).log.info("two");
  expect(first.read()).toBe("one\ntwo\n");
});

test("a file that cannot be opened is a clear error at set-up", () => {
  const blocker = join(tempFolder(), "file");
  writeFileSync(blocker, "");
  const output = join(blocker, "app.log");
  expect(() => new NativeProvider({ output })).toThrow(`Cannot open the log file "${output}": E`);
});

test("a descriptor that is open, but not for writing, is a clear error at set-up", () => {
  const output = fs.openSync(toFile().file, "r");
  onTestFinished(() => fs.closeSync(output));
  expect(() => new NativeProvider({ output })).toThrow(`Invalid output: ${output}.`);
});

test("reopen flushes to the rotated file and starts a new one", () => {
  const { file, provider, log, read } = toFile({ buffered: true });
  log.info("old");
  renameSync(file, `${file}.1`);
  provider.reopen();
  log.info("new");
  provider.flush();
  expect([readFileSync(`${file}.1`, "utf8"), read()]).toEqual(["old\n", "new\n"]);
});

test("buffered lines are written by the end of the tick, and at once from Error up", async () => {
  const { log, read } = toFile({ buffered: true });
  log.warn("one");
  expect(read()).toBe("");
  await setImmediate();
  expect(read()).toBe("one\n");
  log.info("two");
  log.error("three");
  expect(read()).toBe("one\ntwo\nthree\n");
});

test.each(["json", "text"])("one long tick holds back only a few kilobytes of %s", (format) => {
  const { log, read } = toFile({ buffered: true, format });
  for (let index = 0; index < 5000; index++) log.info("m");
  expect(read().split("\n").length).toBeGreaterThan(4000);
});

test("a file gets batches of up to 16 KiB", () => {
  const { provider, log } = toFile({ buffered: true });
  const writeSync = vi.spyOn(fs, "writeSync");
  for (let index = 0; index < 400; index++) log.info("x".repeat(99));
  provider.flush();
  expect(writeSync.mock.results.map(({ value }) => value)).toEqual([16_300, 16_300, 7400]);
});

test.each([false, true])("after close, calls are dropped with one warning (buffered: %s)", (buffered) => {
  const warnings = consoleErrors();
  const { provider, log, read } = toFile({ buffered });
  log.info("kept");
  provider.close();
  log.error("dropped");
  log.error("dropped");
  expect([read(), warnings]).toEqual(["kept\n", [expect.stringContaining("it has been closed")]]);
});

test("partial writes and EAGAIN lose nothing, also inside a character", () => {
  const { log, read } = toFile();
  const { writeSync } = fs;
  let calls = 0;
  vi.spyOn(fs, "writeSync").mockImplementation((descriptor, bytes, offset) => {
    if (calls++ % 2 === 0) throw systemError("EAGAIN");
    return writeSync(descriptor, bytes, offset, 1);
  });
  log.info("é😀");
  expect([read(), calls]).toEqual(["é😀\n", 14]);
});

test("once a full disk has room again, the next line is not joined to the torn one", () => {
  const warnings = consoleErrors();
  const { log, read } = toFile();
  const { writeSync } = fs;
  vi.spyOn(fs, "writeSync")
    .mockImplementationOnce((descriptor, bytes) => writeSync(descriptor, bytes, 0, 2))
    .mockImplementationOnce(() => {
      throw systemError("ENOSPC");
    });
  log.info("torn");
  log.info("whole");
  expect([read(), warnings]).toEqual(["to\nwhole\n", [expect.stringContaining("ENOSPC")]]);
});

test.each([
  ["throws", () => ({ write: fail })],
  ["rejects", () => ({ write: async () => fail() })],
  ["is a stream that fails", () => new Writable({ write: (_chunk, _encoding, done) => done(new Error("no")) })],
])("an output that %s gives one warning, and costs the others nothing", async (_, create) => {
  const warnings = consoleErrors();
  const lines = [];
  const outputs = [{ output: create() }, { output: { write: (line) => lines.push(line) } }];
  const log = new NativeProvider({ outputs }).getRootLogger();
  log.info("one");
  log.info("two");
  await setImmediate();
  expect([lines.length, warnings]).toEqual([2, [expect.stringMatching(/cannot be written to: no$/)]]);
});

test("a stream that never drains does not fill the heap", () => {
  const warnings = consoleErrors();
  const output = new Writable({ write() {} });
  const log = new NativeProvider({ output }).getRootLogger();
  for (let index = 0; index < 200; index++) log.info("x".repeat(500_000));
  expect(output.writableLength).toBeLessThan(68_000_000);
  expect(warnings).toEqual([expect.stringContaining("64 MiB behind")]);
});

test("twenty providers on one stream share a listener, which goes when the last is closed", () => {
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const providers = Array.from({ length: 20 }, () => new NativeProvider({ output }));
  const counts = [output.listenerCount("error")];
  for (const provider of providers) provider.close();
  counts.push(output.listenerCount("error") + output.listenerCount("drain"));
  providers[0].reopen();
  expect([...counts, output.listenerCount("error")]).toEqual([1, 0, 1]);
});

test("on an edge runtime, each line goes at once to the console method of its level", () => {
  vi.stubGlobal("EdgeRuntime", "edge");
  onTestFinished(() => void vi.unstubAllGlobals());
  const calls = [];
  for (const method of ["debug", "info", "warn", "error"]) {
    vi.spyOn(console, method).mockImplementation((...args) => calls.push([method, ...args]));
  }
  const options = { level: "trace", buffered: true, blocking: false, format: (event) => event.message };
  const log = new NativeProvider(options).getRootLogger();
  for (const level of ["trace", "info", "warn", "fatal"]) log[level](level);
  expect(calls.map(String)).toEqual(["debug,trace", "info,info", "warn,warn", "error,fatal"]);
});

test("flush() of the API waits for a stream and for an async write", async () => {
  const written = [];
  const later = (line) => setImmediate().then(() => void written.push(String(line)));
  const stream = new Writable({ write: (line, _, done) => later(line).then(done) });
  for (const output of [stream, { write: later }]) {
    const provider = new NativeProvider({ output, buffered: true, format: (event) => event.message });
    for (const message of ["one", "two"]) provider.getRootLogger().info(message);
    await withProvider(provider, flush);
    expect(written.splice(0)).toEqual(["one\n", "two\n"]);
  }
});
