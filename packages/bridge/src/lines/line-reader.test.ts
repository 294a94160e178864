import { STANDARD_LEVELS } from "@slf4t/api/spi";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMembers } from "./json-members.js";
import { readLevel } from "./line-level.js";
import { LineReader } from "./line-reader.js";
import { readTime } from "./line-time.js";
import { readLine } from "./read-line.js";

const FORMAT = { levels: STANDARD_LEVELS };
const ISO = "2026-01-05T09:30:00.123Z";
const NANOS = "2026-01-05T09:30:00.123456789Z";
const TIME = Date.parse(ISO);
const JSON_LINE = '{"level":50,"msg":"m"}';

function open(maxLength = 100_000) {
  const lines = [];
  return { lines, reader: new LineReader(FORMAT, maxLength, (line, part) => lines.push({ ...line, part })) };
}

function read(...written) {
  const { lines, reader } = open();
  reader.push(`${written.join("\n")}\n`);
  return lines;
}

test.each([
  [`${NANOS} `, "", TIME],
  ["2026-01-05T10:30:00.123+01:00 ", "", TIME],
  [`${ISO}: `, "", TIME],
  [`[${ISO}] `, "", TIME],
  [`${NANOS} stderr F `, "", TIME],
  ["[0] ", "[0] ", undefined],
  ["\u001b[34m[api]\u001b[39m ", "[api] ", undefined],
  ["[http] ", "[http] ", undefined],
  [`[pod/web-5d8/app] ${NANOS} `, "[pod/web-5d8/app] ", TIME],
  [`web-1  | ${NANOS} [0] `, "web-1  | [0] ", TIME],
  [`${ISO} postgres | `, "postgres | ", TIME],
  [`${NANOS} stdout F [0] `, "[0] ", TIME],
])("JSON behind %j is read as its event, whose text keeps %j", (prefix, labels, timestamp) => {
  expect(read(prefix + JSON_LINE)).toMatchObject([{ level: 5000, message: "m", timestamp, text: labels + JSON_LINE }]);
});

test("a line's own time counts before that of its prefix", () => {
  const line = '{"level":30,"time":5,"msg":"m"}';
  expect(read(`${ISO} ${line}`, `${ISO} stdout F ${line}`)).toMatchObject([{ timestamp: 5 }, { timestamp: 5 }]);
});

test.each([
  `sent ${JSON_LINE}`,
  `response: ${JSON_LINE}`,
  '[ERROR] {"level":"info","message":"quoted"}',
  `${ISO} WARN  ${JSON_LINE}`,
  `${ISO} started`,
  "[0] started",
  '[0] {"a":1}',
  `[0] ${JSON_LINE} and more`,
])("%j stays plain text, whole", (text) => {
  const [line] = read(text);
  expect([line.level, line.message, line.text]).toEqual([undefined, text, text]);
});

test("a CRI line that is cut anywhere is put together, apart from the other stream's", () => {
  const whole = '{"level":50, "msg":"\\u00e9 é  hunter2"}';
  fc.assert(
    fc.property(fc.array(fc.nat(whole.length), { maxLength: 4 }), (cuts) => {
      const starts = [0, ...cuts.sort((a, b) => a - b)];
      const entries = starts.map(
        (start, at) => `${NANOS} stdout ${at === cuts.length ? "F" : "P"} ${whole.slice(start, starts[at + 1])}`,
      );
      const lines = read(`${NANOS} stderr P one `, ...entries, `${NANOS} stderr F line`);
      expect(lines.map(({ message }) => message)).toEqual(["é é  hunter2", "one line"]);
    }),
  );
});

test("an empty final entry ends its line, and blank lines give nothing", () => {
  const lines = read(`${ISO} stdout P a`, `${ISO} stdout F`, `${ISO} stdout F `, "  ", "web-1  | ");
  expect(lines.map(({ message }) => message)).toEqual(["a"]);
});

test("a line that has not ended is shown as far as it goes, and is read at the end", () => {
  const { lines, reader } = open();
  reader.push(`${ISO} stderr P other\n${ISO} stdout P {"level":50,\n${ISO} stdout F "msg":"m"}`);
  expect(reader.unfinished.map(({ message }) => message)).toEqual(["other", JSON_LINE]);
  expect(lines).toEqual([]);
  reader.end();
  expect(lines.map(({ message }) => message)).toEqual(["m", "other"]);
  expect(reader.unfinished).toEqual([]);
});

test("a line over the limit comes in parts, also if it is made of short entries", () => {
  const { lines, reader } = open(50);
  reader.push(`${`${ISO} stdout P ${"x".repeat(10)}\n`.repeat(5)}${ISO} stdout F y\n`);
  expect(lines.map(({ part, message }) => [part, message])).toEqual([
    ["first", "x".repeat(50)],
    ["later", "y"],
  ]);
});

test("a line's source is read again as the same line", () => {
  const piece = fc.constantFrom(`${ISO} `, "[0] ", "web-1  | ", "\u001b[31m", JSON_LINE, '{"a":1}', "text", " ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const line = readLine(pieces.join(""), FORMAT);
      expect(readLine(line.source, FORMAT)).toEqual(line);
    }),
  );
});

test.each([
  [TIME / 1000, undefined, TIME],
  [TIME, undefined, TIME],
  [TIME * 1000, undefined, TIME],
  [BigInt(TIME) * 1_000_000n, undefined, TIME],
  [TIME, "ms", TIME],
  [1_767_605_400, "ms", 1_767_605_400_000],
  [86_400_000, "ms", 86_400_000],
  ["2026-01-05 09:30:00,123Z", undefined, TIME],
  ["build 12", undefined, undefined],
  [1e300, undefined, undefined],
  [null, undefined, undefined],
])("the time %s, from a logger whose unit is %s, is %s", (value, unit, time) => {
  expect(readTime(value, unit)).toBe(time);
});

test.each([
  [35, 3500],
  ["50", 5000],
  ["3500", 3500],
  [" Warning ", 4000],
  ["WARN+2", 4500],
  ["notice", 3500],
  ["constructor", undefined],
  [0, undefined],
  [{}, undefined],
])("the level %j is %s, if notice is a custom level", (value, level) => {
  expect(readLevel(value, { ...STANDARD_LEVELS, notice: 3500 })).toBe(level);
});

test("the members of an object are those that JSON.parse finds, however it is spaced", () => {
  const object = fc.dictionary(fc.string(), fc.jsonValue());
  fc.assert(
    fc.property(object, fc.constantFrom(0, 2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const members = parseMembers(text).map(({ key, value }) => [key, value]);
      expect(members).toEqual(Object.entries(JSON.parse(text)));
    }),
  );
});

test("a key that stands twice is kept twice, and what is no JSON object has no members", () => {
  expect(parseMembers('{"a":1,"a":9007199254740993}').map(({ value }) => value)).toEqual([1, 9007199254740993n]);
  expect(["[1]", '{"a":', '{"a":1} x', ""].map(parseMembers)).toEqual(Array(4).fill(undefined));
});
