import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Level } from "@slf4t/api";
import { createLogWriter } from "@slf4t/api/bridge";
import { RecordingLogger } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { fail } from "#testing/values";

async function eventsOf(source, options) {
  const log = new RecordingLogger();
  await pipeline(Readable.from(source), createLogWriter(log, options));
  return log.getAll();
}

const messagesOf = async (...args) => (await eventsOf(...args)).map(({ message }) => message);

test("lines come whole wherever the chunks are cut, with LF or CRLF, and with no break at the end", async () => {
  const line = fc.string({ unit: fc.constantFrom(..."a é€😀"), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      fc.constantFrom("\n", "\r\n"),
      fc.integer({ min: 1, max: 7 }),
      async (lines, end, size) => {
        const bytes = Buffer.from(lines.join(end));
        const chunks = [];
        for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
        expect(await messagesOf(chunks)).toEqual(lines);
      },
    ),
  );
});

test("a child process's output is logged", async () => {
  const child = spawn(process.execPath, ["-e", "process.stdout.write('one\\n\\ntwo')"]);
  expect(await messagesOf(child.stdout)).toEqual(["one", "two"]);
});

test("a line over the cap comes in pieces at its level, and no character is split", async () => {
  const levelExtractor = (line) => (line.startsWith("W") ? "warn" : undefined);
  expect(await eventsOf(["W12😀45678\r\nabcd\r", "\n"], { maxLineLength: 4, levelExtractor })).toMatchObject([
    { level: Level.Warn, message: "W12" },
    { level: Level.Warn, message: "😀45" },
    { level: Level.Warn, message: "678" },
    { level: Level.Info, message: "abcd" },
  ]);
});

test("an interceptor changes or drops events", async () => {
  const interceptor = (event) => (event.message === "noise" ? undefined : event.with("a", 1));
  const events = await eventsOf(["noise\nsignal\n"], { interceptor });
  expect(events.map(({ message, fields }) => [message, fields.get("a")])).toEqual([["signal", 1]]);
});

test("a callback that throws costs no line, and gives one notice", async () => {
  const notices = consoleErrors();
  expect(await messagesOf(["a\nb\n"], { levelExtractor: fail, interceptor: fail })).toEqual(["a", "b"]);
  expect(notices).toHaveLength(1);
});

test("with json, a logger's lines keep their level, time, logger and fields, and others are text", async () => {
  const lines = ['{"level":50,"time":7,"name":"db","id":9007199254740993,"msg":"lost"}\n', "W plain\n"];
  const levelExtractor = (line) => (line.startsWith("W") ? "warn" : undefined);
  const [json, plain] = await eventsOf(lines, { json: true, levelExtractor });
  expect(json).toMatchObject({ level: Level.Error, timestamp: 7, logger: "db", message: "lost" });
  expect(json.fields.toObject()).toEqual({ id: 9007199254740993n });
  expect(plain).toMatchObject({ level: Level.Warn, message: "W plain" });
  expect(await messagesOf(lines)).toEqual(lines.map((line) => line.trim()));
});

test("fieldKeys without json is refused", () => {
  expect(() => createLogWriter(new RecordingLogger(), { fieldKeys: { message: "m" } })).toThrow("json: true");
});
