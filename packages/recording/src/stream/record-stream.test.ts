import { once } from "node:events";
import { PassThrough } from "node:stream";
import { LogEvent } from "@slf4t/api";
import { resolveEvent } from "@slf4t/api/spi";
import { NativeProvider } from "@slf4t/native";
import { match, RecordingProvider } from "@slf4t/recording";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyFields, anyText } from "#testing/values";

function read(text, options) {
  const logs = new RecordingProvider();
  logs.stream(options).write(`${text}\n`);
  return logs;
}

const partsOf = ({ level, timestamp, logger, message, fields }) => [
  level,
  timestamp,
  logger,
  message,
  fields.toObject(),
];

const ISO = "2026-01-05T09:30:00.123Z";
const TIME = Date.parse(ISO);
const NOW = expect.toSatisfy((time) => Math.abs(time - Date.now()) < 600_000);
const PINO = `{"level":30,"time":${TIME},"pid":1,"hostname":"h","name":"db","a":1,"msg":"é😀"}`;
const OF_PINO = [3000, TIME, "db", "é😀", { a: 1 }];
const docker = (log, stream = "stdout") => JSON.stringify({ log, stream, time: "2026-01-05T09:30:00.123999999Z" });

test.each([
  [PINO, OF_PINO],
  [`{"level":50,"time":${TIME},"a":1}`, [5000, TIME, "ROOT", "", { a: 1 }]],
  [`{"level":"warn","time":"${ISO}","msg":"m"}`, [4000, TIME, "ROOT", "m", {}]],
  [
    `{"level":30,"time":${TIME},"pid":1,"hostname":"h","level":"gold","time":5,"hostname":"b","msg":"field","msg":"m"}`,
    [3000, TIME, "ROOT", "m", { level: "gold", time: 5, hostname: "b", msg: "field" }],
  ],
  [`{"name":"app","hostname":"h","pid":1,"level":55,"msg":"m","time":"${ISO}","v":0}`, [5500, TIME, "app", "m", {}]],
  [`{"a":1,"level":"verbose","message":"m","timestamp":"${ISO}"}`, [2000, TIME, "ROOT", "m", { a: 1 }]],
  ['{"level":"\\u001b[31merror\\u001b[39m","message":{"a":1},"time":12}', [5000, NOW, "ROOT", '{"a":1}', { time: 12 }]],
  ['{"level":"audit","message":"m"}', [3000, NOW, "ROOT", "m", { level: "audit" }]],
  [
    `{"level":"dpanic","ts":${TIME / 1000},"logger":"db","caller":"a.go:1","msg":"m","error":"EOF"}`,
    [5000, TIME, "db", "m", { caller: "a.go:1", error: "EOF" }],
  ],
  [`{"level":"info","ts":${TIME}999999,"msg":"m"}`, [3000, TIME, "ROOT", "m", {}]],
  ['{"time":"2026-01-05T10:30:00.123456789+01:00","level":"WARN+2","msg":"m"}', [4500, TIME, "ROOT", "m", {}]],
  [`{"time":"${ISO}","level":"DEBUG-4","msg":"m","message":"field"}`, [1000, TIME, "ROOT", "m", { message: "field" }]],
  [`{"@timestamp":"${ISO}","log.level":"warning","message":"m","ecs.version":"8"}`, [4000, TIME, "ROOT", "m", {}]],
  [
    `{"@timestamp":"${ISO}","log":{"level":"critical","logger":"db","origin":"a.py"},"message":"m"}`,
    [6000, TIME, "db", "m", { log: { origin: "a.py" } }],
  ],
  [`{"level":30,"time":${Math.floor(TIME / 1000)},"msg":"m"}`, [3000, TIME - 123, "ROOT", "m", {}]],
  [docker(`${PINO}\n`), OF_PINO],
  [`${ISO} ${PINO}`, OF_PINO],
  [`${ISO} stdout F ${PINO}`, OF_PINO],
  [`[0] ${PINO}`, OF_PINO],
  [docker("plain\r\n", "stderr"), [3000, TIME, "ROOT", "plain", {}]],
  [`web-1  | ${PINO}`, OF_PINO],
  [`\u001b[36mpostgres | \u001b[0m${PINO}`, OF_PINO],
  [`web-1  | ${ISO} plain`, [3000, TIME, "ROOT", "plain", {}]],
  [`\ufeff\u001b[32m${PINO}\u001b[0m\r`, OF_PINO],
  ...["plain", "  indented", "a | b", '{"level":30,', "[1]", '{"a":1}', '{"level":3,"player":"Ann"}'].map((line) => [
    line,
    [3000, NOW, "ROOT", line, {}],
  ]),
])("the line %j", (line, parts) => {
  expect(read(line).getAll().map(partsOf)).toEqual([parts]);
});

test("fieldKeys names the parts of other lines, and a known logger's among them are still read", () => {
  const fieldKeys = { level: "lvl", timestamp: "at", message: "text", logger: "from" };
  const logs = read(`{"lvl":"warn","at":"${ISO}","from":"db","text":"m","msg":1}\n${PINO}`, { fieldKeys });
  expect(logs.getAll().map(partsOf)).toEqual([[4000, TIME, "db", "m", { msg: 1 }], OF_PINO]);
  expect(() => logs.stream({ fieldKeys: { msg: "text" } })).toThrow('Unknown key "msg" in fieldKeys');
});

test("whole numbers keep every digit", () => {
  const line = '{"level":30,"msg":"12345678901234567890","ids":[-9007199254740993,1e21,0.12345678901234567,7]}';
  expect(partsOf(read(line).get(0)).slice(3)).toEqual([
    "12345678901234567890",
    { ids: [-9007199254740993n, 1e21, 0.12345678901234566, 7] },
  ]);
});

class SoldOut extends Error {}

test.each([
  '{"level":50,"err":{"type":"SoldOut","message":"no tea","stack":"Error: no tea"}}',
  '{"level":"ERROR","message":"m","error":{"name":"Error","type":"SoldOut","message":"no tea"}}',
  '{"log.level":"error","message":"m","error.type":"SoldOut","error.message":"no tea","error.stack_trace":"x"}',
  '{"level":"error","message":"no tea","stack":"SoldOut: no tea\\n    at a.js:1:1"}',
])("the error of %s is an Error, and matches by the name of its class", (line) => {
  const logs = read(line);
  expect(logs.get(0).error).toBeInstanceOf(Error);
  const patterns = [SoldOut, Error, new SoldOut("no tea"), "no tea", TypeError, class Other extends Error {}];
  expect(patterns.map((error) => logs.filter({ error }).length)).toEqual([1, 1, 1, 1, 0, 0]);
});

test("nothing on a line escapes a pattern: not a key that stands twice, an error's header or a built-in key", () => {
  const err = '{"type":"Error","message":"m","stack":"","authorization":"third"}';
  const logs = read(
    `{"level":30,"time":1234567,"pid":1,"hostname":"h","name":"Ann","key":"fi\\"rst","key":"second","err":${err}}`,
  );
  for (const text of ['fi"rst', "second", "third", "Ann"]) logs.assertLogged({ text });
  expect(logs.filter({ fields: { name: "Ann", pid: 1, "error.authorization": "third" } })).toHaveLength(1);
  expect(logs.filter({ text: "1234567" })).toEqual([]);
});

test("chunks of bytes or of text may be cut anywhere, and each line is there when its write returns", () => {
  const text = `\ufeff${PINO}\r\n\nplain é😀\n${PINO}\n`;
  const forms = [text, Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()];
  fc.assert(
    fc.property(fc.constantFrom(...forms), fc.integer({ min: 1, max: 9 }), (whole, size) => {
      const logs = new RecordingProvider({ level: "fatal" });
      const stream = logs.stream();
      for (let at = 0; at < whole.length; at += size) stream.write(whole.slice(at, at + size));
      expect(logs.getAll().map(partsOf)).toEqual([OF_PINO, [3000, NOW, "ROOT", "plain é😀", {}], OF_PINO]);
    }),
    { numRuns: 100 },
  );
});

test("a line that Docker has cut into entries is put together, apart from the other stream's", () => {
  const line = `{"level":50,"msg":"${"x".repeat(20_000)}"}\n`;
  const logs = read(
    [docker(line.slice(0, 16_384)), docker("between\n", "stderr"), docker(line.slice(16_384))].join("\n"),
  );
  expect(logs.getAll().map(({ level, message }) => [level, message.length])).toEqual([
    [3000, 7],
    [5000, 20_000],
  ]);
});

test("a secret that Kubernetes has cut in two is found, also before its last entry has ended", () => {
  const logs = new RecordingProvider();
  const stream = logs.stream();
  stream.write(`${ISO} stdout P {"level":50,"msg":"key hun\n${ISO} stdout F ter2"}`);
  expect(() => logs.assertNotLogged({ text: "hunter2" })).toThrow("a line that has not ended");
  stream.write("\n");
  logs.assertLogged({ level: "error", message: "key hunter2", text: "hunter2" });
});

test("the label in front of a JSON line is searched, and the time is not", () => {
  const logs = read(`${ISO} [worker] {"level":30,"msg":"m"}`);
  logs.assertLogged({ message: "m", text: "[worker]" });
  logs.assertNotLogged({ text: "09:30" });
});

test("a last line with no break is recorded at the end", async () => {
  const logs = new RecordingProvider();
  logs.stream().end("last");
  expect((await logs.waitFor({})).message).toBe("last");
});

test("two sources may be piped into one stream, and one may outlive the other", async () => {
  const logs = new RecordingProvider();
  const stream = logs.stream();
  const [out, err] = [new PassThrough(), new PassThrough()];
  for (const source of [out, err]) source.pipe(stream);
  err.write("two ");
  out.end("one\n");
  await once(stream, "finish");
  err.end("halves\n");
  await once(err, "end");
  expect(logs.getAll().map(({ message }) => message)).toEqual(["one", "two halves"]);
});

test("a path into a line's error may start with the key that it has there", () => {
  const logs = read('{"level":40,"msg":"m","err":{"type":"Error","message":"a","stack":"","config":{"key":"k"}}}\n');
  logs.assertLogged({ fields: { "err.config.key": "k", "error.config.key": "k" } });
  logs.assertNotLogged({ fields: { "err.other": "k" } });
});

test("a text in a line that has not ended cannot be ruled out", () => {
  const logs = new RecordingProvider();
  logs.stream().write("key=hunter2");
  logs.assertNotLogged({ text: "other" });
  expect(() => logs.assertNotLogged({ text: "hunter2" })).toThrow('a line that has not ended: "key=hunter2"');
});

test.each([
  ["error: failed", true],
  ["2026-01-05 09:30:00,123 [ERROR] failed", true],
  ['time=1 level=error msg="failed"', true],
  ['{"level": 50, "ratio": NaN}', true],
  ["2026-01-05T09:30:00.000Z [api] error: db down", true],
  ["09:30:00 pool-1 ERROR db down", true],
  ["  level: 'error',", true],
  ["warn: slow", false],
  ["compiled with no error at all", false],
])("for a strict recorder, the plain line %j may be an error: %s", (line, mayBe) => {
  const logs = new RecordingProvider({ strict: true });
  logs.stream().write(`${line}\n`);
  read(line).assertNotLogged({ level: "error" });
  const assertion = expect(() => logs.assertNotLogged({ level: "error" }));
  (mayBe ? assertion : assertion.not).toThrow("Cannot tell");
});

function readStrictly(text, options, recorderOptions) {
  const logs = new RecordingProvider({ strict: true, ...recorderOptions });
  logs.stream(options).write(text);
  return logs;
}

test.each([
  ['{"@t":"2026-01-05T09:30:00Z","@l":"Error","@m":"failed"}', '"@l":"Error"'],
  ['{"EventId":0,"LogLevel":"Error","Message":"failed"}', '"LogLevel":"Error"'],
  ['{"message":"failed","level":400,"channel":"app"}', '"level":400'],
  ['{"version":"1.1","short_message":"failed","level":3}', '"level":3'],
  ['{"levelno": 40, "msg": "failed"}', '"levelno": 40'],
  ['{"level":"eror","message":"failed"}', '"level":"eror"'],
  ['{"record":{"level":{"name":"ERROR"}}}', '"name":"ERROR"'],
  [`{"timestamp":"${ISO}","status":"error","message":"failed"}`, '"status":"error"'],
  ['web:dev: {"level":50,"msg":"failed"}', '"level":50'],
])("a strict recorder cannot rule out that %s is an error, and names fieldKeys", (line, member) => {
  const assertion = () => readStrictly(`${line}\n`).assertNotLogged({ level: "error" });
  for (const part of ["Cannot tell", `has ${member},`, "fieldKeys"]) expect(assertion).toThrow(part);
  read(line).assertNotLogged({ level: "error" });
});

test.each([
  '{"@l":"Warning","@m":"slow"}',
  '{"LogLevel":"Information","Message":"started"}',
  '{"id":50,"compressionLevel":9,"error":null}',
  '{"level":30,"status":"error","msg":"m"}',
  '{"level":70,"msg":"a custom level of pino"}',
])("a strict recorder rules out that %s is an error", (line) => {
  expect(readStrictly(`${line}\n`).filter({ level: "error" })).toEqual([]);
});

test("fieldKeys and customLevels let a strict recorder decide", () => {
  const monolog = (level, name) => `{"message":"m","level":${level},"level_name":"${name}"}\n`;
  const logs = readStrictly(monolog(200, "INFO") + monolog(400, "ERROR"), { fieldKeys: { level: "level_name" } });
  logs.assertLogged({ level: "error", fields: { level: 400 } }, { times: 1 });
  const custom = readStrictly('{"level":100,"msg":"m"}\n', {}, { customLevels: { audit: 10_000 } });
  expect(custom.filter({ level: "error" })).toEqual([]);
});

test.each([
  ['{"level":"error","message":"failed"}', true],
  ['{"level":50,"msg":"fai', true],
  ['{"@l":"Error","@m":"fai', true],
  ["error: failed", true],
  [`${ISO} stderr P {"level":50,"msg":"fai\n`, true],
  ['{"level":30,"msg":"star', false],
  ["Password: ", false],
])("for a strict recorder, the line %j that has not ended may be an error: %s", (begun, mayBe) => {
  const assertion = expect(() => readStrictly(begun).assertNotLogged({ level: "error" }));
  if (mayBe) assertion.toThrow(/Cannot tell.*a line that has not ended.*end the stream.*fieldKeys/s);
  else assertion.not.toThrow();
  readStrictly(begun, {}, { strict: false }).assertNotLogged({ level: "error" });
});

test("a line over the limit makes assertions fail and say so, until a reset", () => {
  const logs = read(`short\n${"x".repeat(101)}`, { maxLineLength: 100 });
  for (const assertion of [() => logs.assertNotLogged({ text: "secret" }), () => logs.assertLogged({})]) {
    expect(assertion).toThrow(/incomplete: a line is longer than the limit of 100 characters.*Raise maxLineLength/);
  }
  logs.resetAll();
  expect(logs.getAll()).toEqual([]);
});

test("any text gives events, and never a throw", () => {
  const piece = fc.oneof(
    anyText,
    fc.json(),
    fc.constantFrom(...'{ } , : "level" "msg" "time" "err" "log" 30 1e999'.split(" ")),
  );
  const member = fc.tuple(
    fc.constantFrom(..."level msg time ts err log log.level severity stack __proto__".split(" ")),
    fc.jsonValue(),
  );
  const line = fc.oneof(
    fc.array(piece).map((pieces) => pieces.join("")),
    fc.array(member).map((members) => JSON.stringify(Object.fromEntries(members))),
  );
  fc.assert(fc.property(line, (text) => read(`${text}\nlast`).assertLogged({ text: "last" }) !== undefined));
});

/** The keys that some format keeps for itself. A field that has one is written, and so read, behind a `_`. */
const RESERVED = ["level", "timestamp", "time", "logger", "message", "msg", "name", "err", "error"];

const anyEvent = fc.record({
  level: fc.oneof(fc.constantFrom(1000, 2000, 3000, 3500, 4000, 5000, 6000), fc.integer({ min: 100, max: 20_000 })),
  // Ten digits under pino's `time` count as seconds.
  timestamp: fc
    .date({ noInvalidDate: true })
    .map(Number)
    .filter((time) => time < 1e9 || time >= 1e10),
  logger: fc.oneof(fc.constant("ROOT"), anyText.filter(Boolean)),
  message: anyText,
  fields: anyFields,
  error: fc.constantFrom(
    undefined,
    new SoldOut("no tea"),
    Object.assign(new TypeError("a", { cause: new Error("b") }), { code: 1 }),
  ),
  trace: fc.constantFrom({}, { trace_id: "4bf9", span_id: "00f0", trace_flags: "01" }),
});

/** An event's parts, with its values as they are written. */
const writtenParts = (event) => JSON.parse(JSON.stringify(partsOf(resolveEvent(event))));

test.each(["json", "gcp", "ecs", "pino"])("what native writes as %s is read back the same", (format) => {
  fc.assert(
    fc.property(anyEvent, ({ fields, trace, ...parts }) => {
      const customLevels = { notice: 3500 };
      const logs = new RecordingProvider({ customLevels });
      const free = Object.entries(fields.value).filter(([key]) => !RESERVED.includes(key));
      const event = LogEvent.of({ ...parts, fields: [...free, ...Object.entries(trace)] });
      new NativeProvider({ output: logs.stream(), format, level: 100, customLevels }).getRootLogger().log(event);
      expect(logs.getAll().map(writtenParts)).toEqual([writtenParts(event)]);
    }),
  );
});

test.each([
  [
    "json",
    { severity: "ERROR", time: ISO, msg: "x", name: "x", err: "x", "log.level": "error", log: "x", stream: "stdout" },
  ],
  ["gcp", { level: 50, timestamp: ISO, msg: "x", name: "x" }],
  ["ecs", { level: 50, time: 5, severity: "ERROR", logger: "x" }],
  ["pino", { message: "x", timestamp: ISO, severity: "ERROR", logger: "x", v: 0 }],
])("in %s, fields that are named like another format's built-in keys stay fields", (format, fields) => {
  const logs = new RecordingProvider();
  const log = new NativeProvider({ output: logs.stream(), format }).getLogger("db");
  log.log(LogEvent.of({ level: "warn", timestamp: TIME, message: "m", fields }));
  expect(partsOf(logs.get(0))).toEqual([4000, TIME, "db", "m", fields]);
});

test("a line of the text format can be searched, and nothing else about it can be ruled out", () => {
  const logs = new RecordingProvider();
  const options = { output: logs.stream(), format: "text", color: true, redact: ["token"] };
  new NativeProvider(options).getRootLogger().error("failed", { token: "hunter2", id: 7 });
  logs.assertLogged({ level: "info", text: match.allOf("ERROR", "id=7") });
  logs.assertNotLogged({ text: "hunter2" });
  for (const pattern of [{ level: "error" }, { fields: { id: 7 } }]) {
    expect(() => logs.assertNotLogged(pattern)).toThrow(/Cannot tell.*is in the text format.*format: "json"/s);
    expect(() => logs.assertLogged(pattern)).toThrow("is in the text format");
  }
});
