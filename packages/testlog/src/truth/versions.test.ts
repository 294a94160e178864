import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TestLogProvider } from "@slf4t/testlog";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";

const MARK = "# slf4t truth file, version 2\n";

let file;
beforeEach(() => {
  vi.stubEnv("UPDATE_LOGS", undefined);
  file = join(tempFolder(), "a.truth");
});

function run(content, act, options, runner) {
  if (content !== undefined) writeFileSync(file, content);
  const result = { failure: undefined, shown: "" };
  const reporting = { log: (text) => (result.shown += text), fail: (text) => (result.failure = text) };
  const logs = new TestLogProvider({ ...reporting, ...runner }, { truthFile: file, ...options });
  act(logs.getRootLogger(), logs);
  logs.done();
  return { ...result, text: readFileSync(file, "utf8") };
}

const check = (...args) => run(...args).failure;
const update = (content, act, options, runner) => run(content, act, options, { update: true, ...runner });
const lineOf = (body) => `info  ${JSON.stringify({ message: "m", ...body })}\n`;
const logging = (fields) => (log) => log.info("m", fields);

class SoldOut extends Error {}

class ApiError extends Error {
  status = 404;
  toJSON() {
    return { status: this.status, retry: false };
  }
}

class Shelf {
  *[Symbol.iterator]() {
    yield "tea";
  }
}

class Money {
  cents = 5;
  currency = "EUR";
  toJSON() {
    return "€0.05";
  }
}

class User {
  name = "Ann";
  password = "hunter2";
  toJSON() {
    return { name: this.name };
  }
}

class Renamed {
  _id = "a1";
  toJSON() {
    return { id: this._id };
  }
}

const plainError = { name: "Error", message: "a" };
const suppressed = Object.defineProperty(new Error("a"), "suppressed", { value: new Error("b") });

describe("a file of version 1", () => {
  test.each([
    ["a subclass of Error", logging({ a: [new SoldOut("a")] }), { a: [plainError] }],
    [
      "a cause",
      logging({ a: new Error("a", { cause: new SoldOut("a") }) }),
      { a: { ...plainError, cause: plainError } },
    ],
    ["an error's toJSON", logging({ a: new ApiError("a") }), { a: { ...plainError, status: 404 } }],
    ["a suppressed error", logging({ a: new Map([["b", suppressed]]) }), { a: { b: plainError } }],
    [
      "a response and a form",
      logging({ a: new Set([new Response(), new FormData()]) }),
      { a: ["[Response]", "[FormData]"] },
    ],
    ["an iterable class", logging({ a: { toJSON: () => [new Shelf()] } }), { a: [{}] }],
    ["a record with a stack", logging({ a: { ...plainError, stack: "prod" } }), { a: plainError }],
    ["an appended object", (log) => log.info("m", new Money()), { message: "m Money { cents: 5, currency: 'EUR' }" }],
    ["a renamed key", (log) => log.info("m", [new Renamed()]), { message: "m [ Renamed { _id: 'a1' } ]" }],
    [
      "format verbs",
      (log) => log.infof("%O %j", new Renamed(), new Money()),
      { message: `Renamed { _id: 'a1' } "€0.05"` },
    ],
    ["a formatted field", (log) => log.withf("a", "%O", new Renamed()).info("m"), { a: "Renamed { _id: 'a1' }" }],
  ])("with %s passes unchanged, where one of version 2 does not", (_, act, body) => {
    expect(update(lineOf(body), act)).toEqual({ failure: undefined, shown: "", text: lineOf(body) });
    expect(check(MARK + lineOf(body), act)).toContain("1 difference");
    expect(update("", act).text).toMatch(MARK);
    expect(check(undefined, act)).toBeUndefined();
  });

  test.each([
    ["a new property of an error", logging({ a: Object.assign(new SoldOut("a"), { code: 1 }) }), { a: plainError }],
    ["an error's own type", logging({ a: Object.assign(new Error("a"), { type: "card" }) }), { a: plainError }],
    ["a record's type", logging({ a: { ...plainError, type: "card" } }), { a: plainError }],
    ["an array", logging({ a: ["tea"] }), { a: {} }],
    ["a record", logging({ a: { status: 200 } }), { a: "[Response]" }],
    [
      "another value of an appended object",
      (log) => log.info("m", new Money()),
      { message: "m Money { cents: 6, currency: 'EUR' }" },
    ],
    [
      "a leak in an error",
      logging({ a: Object.assign(new Error("a"), { cookie: "c" }) }),
      { a: { ...plainError, cookie: "c" } },
    ],
    [
      "a leak in a message",
      (log) => log.info("m", new User()),
      { message: "m User { name: 'Ann', password: 'hunter2' }" },
    ],
  ])("still fails for %s", (_, act, body) => {
    expect(check(lineOf(body), act)).toContain("1 difference");
  });

  test("becomes one of version 2 with its first change, in all its lines", () => {
    const act = (log) => [log.info("m", { a: new SoldOut("a") }), log.info("m")];
    expect(update(lineOf({ a: plainError }), act).text).toBe(
      MARK + lineOf({ a: { ...plainError, type: "SoldOut" } }) + lineOf(),
    );
  });
});

describe.each([1, 2])("a file that a release wrote in version %i, of errors formatted with %%o,", (version) => {
  const content = readFileSync(join(import.meta.dirname, `released/errors-version-${version}.truth`), "utf8");
  const logErrors = (code) => (log) => {
    class SoldOut extends Error {
      code = code;
    }
    class Named extends Error {
      name = "Named";
    }
    log.infof("x %o", new Error("boom"));
    log.infof("x %o", new SoldOut("boom"));
    log.infof("x %o", new Named("boom"));
    log.infof("x %o", new Error("boom", { cause: new Error("in") }));
    log.infof("x %o", new AggregateError([new Error("in")], "boom"));
    log.infof("x %o", { e: new Error("boom") });
    log.withf("a", "x %o", new Error("boom")).info("m");
  };

  test("passes unchanged, though its stacks are from another machine", () => {
    expect(update(content, logErrors(7))).toEqual({ failure: undefined, shown: "", text: content });
  });

  test("fails if an error has changed", () => {
    expect(check(content, logErrors(8))).toContain("1 difference");
  });
});

test.each([
  [(id) => ({ order: { ref: id } }), '"order.ref"'],
  [(id) => ({ items: [{ key: id }, { key: id }], at: `since ${id}` }), '"items.key", "at"'],
  [(id) => ({ "x.request": id }), '"[\\"x.request\\"]"'],
  [(id) => ({ userId: id.charCodeAt(0) }), '"userId"'],
])("a difference in a random id suggests the ignoreFields that cures it: case %#", (fieldsOf, paths) => {
  update("", logging(fieldsOf("3fa85f64-5717-4562-b3fc-2c963f66afa6")));
  const again = logging(fieldsOf("9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d"));
  expect(check(undefined, again)).toContain(`add ignoreFields: [${paths}].`);
  expect(check(undefined, again, { ignoreFields: JSON.parse(`[${paths}]`) })).toBeUndefined();
});

test("a difference in an ordinary value suggests no ignoreFields", () => {
  const failure = check(lineOf({ paid: 5, state: "cancelled" }), logging({ paid: 6, state: "delivered" }));
  expect(failure).toContain("1 difference");
  expect(failure).not.toContain("ignoreFields");
});

test("a file holds a value as it was written at the call", () => {
  const user = { name: "Ann", equals: () => true, toJSON: () => user.name };
  const act = (log) => {
    log.info("m", { user });
    user.name = "Bob";
  };
  expect(update("", act).text).toBe(lineOf({ user: "Ann" }));
});

test("a file holds a stream's line as it is, with nothing masked", () => {
  const line =
    '{"level":30,"time":5,"pid":1,"hostname":"h","msg":"m","err":{"type":"Error","message":"a","stack":"Error: a","cookie":"c"}}';
  expect(update("", (_, logs) => logs.stream().write(`${line}\n`)).text).toBe(
    MARK + lineOf({ error: { ...plainError, cookie: "c" } }),
  );
});

test("frames inside a text are left out, also of a file that has them", () => {
  const act = (log) => {
    const error = Object.assign(new Error("a", { cause: new Error("b") }), { code: 7 });
    log.with("trace", error.stack).warnf("failed at noon: %O", error);
  };
  const { text } = update(undefined, act);
  expect(text).toMatch(/failed at noon: Error: a.*code: 7.*Error: b.*"trace":"Error: a"/);
  expect(text).not.toMatch(/\.ts|node:|\.\.\./);
  expect(check(text, (log) => act(log))).toBeUndefined();
  const older = lineOf({ trace: "Error: a\n    at run (/srv/shop/main.js:1:2)" });
  expect(check(older, logging({ trace: new Error("a").stack }))).toBeUndefined();
  expect(check(older, logging({ trace: "Error: a\n  at noon" }))).toContain("differs");
});

test("the stack of a record that is no error is compared", () => {
  const act = (stack) => logging({ a: { ...plainError, stack } });
  expect(update("", act("prod")).text).toContain('"stack":"prod"');
  expect(check(undefined, act("dev"))).toContain('a.stack  expected "prod", got "dev"');
});

test.each([
  ["timestamp", (n) => ({ timestamp: n }), true],
  ["items.id", (n) => ({ items: [{ id: n }, { id: n }] }), true],
  ["items[*].id", (n) => ({ items: [{ id: n }] }), true],
  ["items[0].id", (n) => ({ items: [{ id: n }, { id: 1 }] }), true],
  ["items[0].id", (n) => ({ items: [{ id: 1 }, { id: n }] }), false],
  ['headers["x.id"]', (n) => ({ headers: { "x.id": n } }), true],
  ["http.request.id", (n) => ({ "http.request": { id: n } }), true],
  ["id", (n) => ({ user: { id: n } }), false],
])("ignoreFields of %s, case %#", (path, fieldsOf, isIgnored) => {
  update("", logging(fieldsOf(1)));
  expect(check(undefined, logging(fieldsOf(2)), { ignoreFields: [path] }) === undefined).toBe(isIgnored);
});

test("comments are passed over, and an update keeps them in their places", () => {
  const content = `# first\n${lineOf({ n: 1 })}  # second\n${lineOf({ n: 2 })}# last\n`;
  const act = (n) => (log) => [log.info("m", { n: 1 }), log.info("m", { n })];
  expect(check(content, act(2))).toBeUndefined();
  expect(update(content, act(3)).text).toBe(MARK + content.replace('"n":2', '"n":3'));
  expect(update(undefined, act(2)).text).toBe(MARK + content);
});

test("a merge conflict is named, and an update mends it", () => {
  const content = `${lineOf()}<<<<<<< HEAD\n${lineOf({ id: 1 })}||||||| base\n=======\n${lineOf({ n: 2 })}>>>>>>> main\n`;
  const act = (log) => [log.info("m"), log.info("m", { id: 9 })];
  expect(check(content, act)).toMatch(/a\.truth:2: It has the marks of a merge conflict.*UPDATE_LOGS=1/);
  expect(update(content, act, { ignoreFields: ["id"] }).text).toBe(lineOf() + lineOf({ id: 1 }));
});

test("tests may share a file only while they log the same", () => {
  expect(["a", "b"].map((name) => update(undefined, logging({ n: 1 }), {}, { name }).failure)).toEqual([
    undefined,
    undefined,
  ]);
  expect(update(undefined, logging({ n: 2 }), {}, { name: "c" })).toMatchObject({
    failure: expect.stringContaining('it holds the different log of another test, "a"'),
    text: lineOf({ n: 1 }),
  });
});

test("an update prints what it changed, and first a new error", () => {
  const act = (log) => [log.info("m", { n: 2 }), log.error("boom")];
  expect(update(lineOf({ n: 1 }), act).shown.split("\n")).toEqual([
    `Updated the truth file ${file}: 2 changes.`,
    "NEW ERROR, which the test expects from now on:",
    '  ! error {"message":"boom"}',
    "All changes:",
    '  - info  {"message":"m","n":1}',
    '  + info  {"message":"m","n":2}',
    '  + error {"message":"boom"}',
  ]);
});
