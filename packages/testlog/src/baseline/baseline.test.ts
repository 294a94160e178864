import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TestLogProvider } from "@slf4t/testlog";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";

const MARK = "# slf4t baseline, version 1\n";

let testFile;
let file;
beforeEach(() => {
  testFile = join(tempFolder(), "cart.test.ts");
  file = join(dirname(testFile), "__logs__", "cart.test.ts.baseline");
});

const text = () => (existsSync(file) ? readFileSync(file, "utf8") : undefined);
const entry = (name, message) => `error ${JSON.stringify({ test: name, logger: "shop", message })}\n`;

function store(content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Runs a test that logs these messages at Error, or does what the function does. */
function run(isUpdate, name, act, { runner, options, result } = {}) {
  vi.stubEnv("UPDATE_LOGS", isUpdate ? "1" : undefined);
  const outcome = { failure: undefined, shown: [] };
  const reporting = { log: (line) => outcome.shown.push(line), fail: (report) => (outcome.failure = report) };
  const logs = new TestLogProvider({ name, file: testFile, ...reporting, ...runner }, { baseline: true, ...options });
  const log = logs.getLogger("shop");
  if (Array.isArray(act)) for (const message of act) log.error(message);
  else act(log, logs);
  logs.done(result);
  return { ...outcome, log };
}

const check = (...args) => run(false, ...args).failure;
const update = (...args) => run(true, ...args);

test("an update writes the unexpected errors sorted by test, and says so", () => {
  update("pays", (log, logs) => {
    for (const message of ["order 17 failed", "order 18 failed", "asserted", "allowed"]) log.error(message, { a: 1 });
    log.warn("slow");
    logs.assertLogged({ message: "asserted" });
    logs.allow({ message: "allowed" });
  });
  expect(update("adds", ["no stock"])).toMatchObject({
    failure: undefined,
    shown: [`Updated the baseline ${file}:\n  + ${entry("adds", "no stock").trim()}`],
  });
  expect(text()).toBe(MARK + entry("adds", "no stock") + entry("pays", "order <*> failed"));
  expect(readdirSync(dirname(file))).toEqual(["cart.test.ts.baseline"]);
});

test("an event with no message goes by its error's", () => {
  const failing = (message) => (log) => log.error({ err: new Error(message) });
  update("pays", failing("timeout after 30 ms"));
  expect(text()).toBe(MARK + entry("pays", "timeout after <*> ms"));
  expect(check("pays", failing("timeout after 45 ms"))).toBeUndefined();
  expect(check("pays", failing("x is undefined"))).toContain("nothing expected");
});

test("an entry excuses only its own test, level, logger and message", () => {
  update("pays", ["declined"]);
  expect(check("pays", ["declined", "declined"])).toBeUndefined();
  expect(check("pays", ["declined", "timeout"])).toMatch(/^An event was .*"timeout".*add it to the baseline/s);
  expect(check("adds", ["declined"])).toContain("nothing expected");
  expect(check("pays", (_, logs) => logs.getLogger("bank").error("declined"))).toContain("nothing expected");
  expect(check("pays", (log) => log.warn("declined"), { options: { failAtLevel: "warn" } })).toContain("WARN");
  expect(check("pays", ["declined"], { options: { baseline: false } })).toContain("nothing expected");
});

test("neither an ordinary run nor the runner's -u writes the file", () => {
  expect(check("pays", ["declined"], { runner: { update: true } })).toContain("nothing expected");
  expect(existsSync(dirname(file))).toBe(false);
});

test("any number, UUID or long hex id may take the place of another", () => {
  update("pays", ["order 1 of user_1 failed"]);
  const hex = fc.stringMatching(/^([0-9a-f]{8,40}|[0-9]{8}|[A-F]{8}|0x[0-9a-f]{1,4})$/);
  const id = fc.oneof(fc.uuid(), hex, fc.nat());
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n.toLocaleString("en-US")),
  );
  fc.assert(
    fc.property(fc.oneof(id, number), id, (a, b) => check("pays", [`order ${a} of user_${b} failed`]) === undefined),
  );
  expect(check("pays", ["order face of user_1 failed"])).toContain("nothing expected");
});

test("any name and message make one line, which excuses them", () => {
  const piece = fc.constantFrom(
    "\n",
    "\r",
    "#",
    "\u2028",
    '"',
    "{",
    "<<<<<<< ",
    "-",
    "1",
    ".",
    "\u0301",
    "\ud800",
    " ",
  );
  const anyText = fc.string({ unit: piece });
  fc.assert(
    fc.property(anyText, anyText, (name, message) => {
      store("");
      update(name, [message]);
      expect(text().split("\n")).toHaveLength(3);
      expect(check(name, [message])).toBeUndefined();
    }),
  );
});

test("a fatal event throws neither in an update nor once it has an entry", () => {
  expect(update("stops", (log) => log.fatal("down")).failure).toBeUndefined();
  expect(check("stops", (log) => log.fatal("down"))).toBeUndefined();
  expect(() => check("stops", (log) => log.fatal("gone"))).toThrow("failNowAtLevel");
});

test("a custom level does not trouble the tests that do not know it", () => {
  const audit = [
    (log) => log.log(log.newEvent("audit", { message: "odd" })),
    { options: { customLevels: { audit: 5500 } } },
  ];
  update("audits", ...audit);
  expect(text()).toContain('5500  {"test":"audits"');
  expect([check("audits", ...audit), check("pays", [])]).toEqual([undefined, undefined]);
});

test("a forbidden event never enters, and an entry does not excuse one", () => {
  const options = { strict: true, forbid: [{ text: "hunter" }] };
  expect(update("pays", ["password hunter", "declined"], { options }).failure).toContain("forbidden");
  expect(text()).toBe(MARK + entry("pays", "declined"));
  store(entry("pays", "password hunter"));
  expect(check("pays", ["password hunter"], { options })).toContain("forbidden");
});

test("an event after the end of a strict test enters, and is excused", () => {
  const problems = [];
  const late = { options: { strict: true }, runner: { late: (_, problemOf) => problems.push(problemOf()) } };
  for (const isUpdate of [false, true, false, true]) run(isUpdate, "pays", [], late).log.error("late");
  expect(problems).toEqual([expect.stringContaining("nothing expected"), undefined, undefined, undefined]);
  expect(text()).toBe(MARK + entry("pays", "late"));
});

describe("an update drops an entry", () => {
  const OLD = MARK + entry("pays", "old");
  beforeEach(() => store(OLD));

  test("if its test passed without it, and removes a file that is then empty", () => {
    update("pays", ["new"]);
    expect(text()).toBe(MARK + entry("pays", "new"));
    update("pays", []);
    expect(readdirSync(dirname(file))).toEqual([]);
  });

  test.each([
    ["failed", { result: { failed: true } }],
    ["was skipped", { result: { skipped: true } }],
    ["logged something forbidden", { options: { forbid: [{ level: "info" }] } }],
    ["logged more than its log holds", { options: { maxEvents: 1 } }],
    ["has a namesake that did not run", { runner: { id: 1, countNamesakes: () => 2 } }],
  ])("not if its test %s", (_, how) => {
    update("pays", (log) => [log.info("a"), log.info("b")], how);
    expect(text()).toBe(OLD);
  });

  test("not if only a retry passed without it", () => {
    update("pays", [], { runner: { id: 1 }, result: { failed: true } });
    update("pays", [], { runner: { id: 1 } });
    expect(text()).toBe(OLD);
  });

  test("once all tests of its name have passed without it", () => {
    for (const id of [1, 2]) update("pays", ["ab"[id - 1]], { runner: { id, countNamesakes: () => 2 } });
    expect(text()).toBe(MARK + entry("pays", "a") + entry("pays", "b"));
  });

  test("and puts it back if a test of the same name then fails", () => {
    update("pays", [], { runner: { id: 1 } });
    update("pays", [], { runner: { id: 2 }, result: { failed: true } });
    expect(text()).toBe(OLD);
  });

  test("of hooks only if all tests of the file have passed", () => {
    const hooks = (hasPassed) => ({ runner: { outside: { hasPassedAll: () => hasPassed } } });
    update(undefined, ["no seed"], hooks(false));
    update(undefined, [], hooks(false));
    expect(text()).toBe(`${MARK}error {"logger":"shop","message":"no seed"}\n${entry("pays", "old")}`);
    update(undefined, [], hooks(true));
    expect(text()).toBe(OLD);
  });
});

test("an update keeps comments with their entries, and the file's line breaks", () => {
  const crlf = (content) => content.replaceAll("\n", "\r\n");
  store(crlf(`# why c\n${entry("c", "m")}# why a\n${entry("a", "m")}${entry("a", "m")}# end\n`));
  update("b", ["m"]);
  expect(text()).toBe(crlf(`${MARK}# why a\n${entry("a", "m")}${entry("b", "m")}# why c\n${entry("c", "m")}# end\n`));
});

test.each([
  ["a byte-order mark", `\ufeff${MARK}${entry("café", "order <*>")}`],
  ["UTF-16", Buffer.from(`\ufeff${MARK}${entry("café", "order <*>")}`, "utf16le")],
  ["decomposed accents", entry("cafe\u0301", "order <*>")],
  ["no-break spaces", entry("café", "order <*>").replaceAll(" ", "\u00a0")],
  ["an entry typed by hand", '\n  ERROR\t{ "message": "order 5", "logger": "shop", "test": "café" } '],
])("a file with %s is read", (_, content) => {
  store(content);
  expect(check("café", ["order 7"])).toBeUndefined();
});

test.each([
  [`${MARK}error {"test":"a",`, ":2: The JSON after the level is not valid"],
  [`${MARK}\neror {"message":"m"}`, ':3: Unknown level "eror"'],
  ['error {"tset":"a","message":"m"}', ':1: Unknown key "tset"'],
  ['error {"test":1,"message":"m"}', ':1: The value of "test" is not a string'],
  ['error {"test":"a"}', ':1: The entry has no "message"'],
  [`${MARK}\u001b[32m# why\u001b[0m`, ":2: The line has a terminal's colour codes"],
  ["# slf4t baseline, version 2", ":1: It is of version 2, and this slf4t reads 1."],
  [`${MARK}<<<<<<< HEAD\n${entry("a", "m")}=======\n>>>>>>> main\n`, ":2: It has the marks of a merge conflict"],
  [Buffer.from(MARK + entry("café", "m"), "latin1"), ":2: The file is not valid UTF-8"],
])("a file that cannot be read fails each test, and an update leaves it alone: case %#", (content, cause) => {
  store(content);
  for (const failure of [check("pays", []), check("pays", (log) => log.fatal("m")), update("pays", ["m"]).failure]) {
    expect(failure).toContain(`Cannot read the baseline ${file}${cause}`);
  }
  expect(readFileSync(file)).toEqual(Buffer.from(content));
});

test("a runner that gives no name or file cannot have a baseline", () => {
  expect(() => check(undefined, [])).toThrow("baseline: true needs the test's name and file");
});
