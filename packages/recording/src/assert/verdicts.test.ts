import { Fields, LogEvent } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import { match, RecordingLogger, RecordingProvider } from "@slf4t/recording";
import "@slf4t/recording/vitest";
import assert from "node:assert";
import { parse } from "node:querystring";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fail } from "#testing/values";

/** What the pair of a positive and a negative assertion says of one event. */
function verdictOf(pattern, args, options) {
  const logs = new RecordingLogger(options);
  logs.info("m", ...args);
  const passes = (assertion) => {
    try {
      assertion(pattern);
      return true;
    } catch (failure) {
      if (failure.name !== "LogAssertionError") throw failure;
      return false;
    }
  };
  const [yes, no] = [passes(logs.assertLogged), passes(logs.assertNotLogged)];
  return yes && no ? "both" : yes ? "yes" : no ? "no" : "cannot tell";
}

const ofField = (wanted, a, options) => verdictOf({ fields: { a: wanted } }, [{ a }], options);
const broken = match.satisfies(fail);

describe("a matcher that has no answer", () => {
  test.each([
    ["throws", broken],
    ["returns a promise", match.satisfies(async () => fail())],
    ["is negated", match.not(broken)],
    ["is a runner's, and throws", { asymmetricMatch: fail }],
    ["is a runner's, and returns a promise", { asymmetricMatch: async () => false }],
    ["lies inside a runner's", expect.arrayContaining([broken])],
    ["lies inside a runner's negation", expect.not.arrayContaining([broken])],
    ["is an item", match.unordered([broken])],
    ["is a value's own equals", [{ equals: fail }]],
  ])("cannot tell where it %s", (_, wanted) => {
    expect(ofField(wanted, [{}])).toBe("cannot tell");
  });

  test("counts as Kleene's logic says, however it is nested", () => {
    const leaf = fc.constantFrom([match.gt(0), 1], [match.lt(0), 0], [broken, 0.5]);
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        leaf,
        tie("formula").map(([matcher, truth]) => [match.not(matcher), 1 - truth]),
        fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [match.allOf(a[0], b[0]), Math.min(a[1], b[1])]),
        fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [match.anyOf(a[0], b[0]), Math.max(a[1], b[1])]),
      ),
    }));
    fc.assert(
      fc.property(formula, ([matcher, truth]) => ofField(matcher, 1) === ["no", "cannot tell", "yes"][truth * 2]),
    );
  });

  test("does not count where the event fails another part, lacks the field, or matches without it", () => {
    expect(verdictOf({ fields: { a: broken, b: 1 } }, [{ a: 1, b: 2 }])).toBe("no");
    expect(verdictOf({ fields: { a: broken } }, [])).toBe("no");
    expect(ofField(expect.arrayContaining([match.satisfies((item) => item.isOk)]), [null, { isOk: true }])).toBe("yes");
  });

  test("fails every way of saying no, with the cause", () => {
    const logs = new RecordingLogger();
    logs.info("m", { a: 1 });
    const pattern = { fields: { a: broken } };
    for (const negative of [
      () => logs.assertNotLogged(pattern),
      () => logs.assertLogged(pattern, { times: 0 }),
      () => logs.find(pattern),
      () => logs.filter(pattern),
      () => logs.contains(LogEvent.of({ level: "info", message: "m", ...pattern })),
      () => expect(logs).not.toHaveLogged(pattern),
      () => expect(logs).not.toHaveLoggedTimes(1, pattern),
      () => expect(logs).not.toHaveLoggedSequence([pattern]),
    ]) {
      expect(negative).toThrow(/(?=.*Cannot tell whether)(?=.*it threw: no)/s);
    }
  });

  test.each([
    [match.gt(3), "4"],
    [match.contains("42"), 4242],
    [/42/, 4242],
    [match.length(1), 1],
    [match.unordered([1]), 1],
    [match.partial({ id: 1 }), "text"],
    [{ id: match.regex(/1/) }, { id: 1 }],
    [expect.objectContaining({ id: match.gt(0) }), { id: "1" }],
  ])("%s on a value of the wrong type is a no, and in a strict pattern cannot tell", (wanted, value) => {
    expect([ofField(wanted, value), ofField(wanted, value, { strict: true })]).toEqual(["no", "cannot tell"]);
    expect(ofField(wanted, undefined, { strict: true })).toBe("no");
  });
});

describe("a level that was filtered out", () => {
  const recorder = (options) => {
    const logs = new RecordingProvider(options);
    logs.getLogger("db").debug("query");
    return logs;
  };

  test.each([
    (logs) => logs.assertNotLogged({ level: "debug" }),
    (logs) => logs.assertNotLogged({ level: match.lte("info"), logger: /d/ }),
    (logs) => logs.assertLogged({ level: "debug" }, { times: 0 }),
    (logs) => expect(logs).not.toHaveLoggedSequence([{ level: "debug" }]),
  ])("cannot be ruled out: %s", (negative) => {
    expect(() => negative(recorder())).toThrow(
      /A DEBUG call of db was not recorded, as it is below.*Pass { level: "debug" }/,
    );
  });

  test("can, where the user chose the level, or no such call came", () => {
    const later = new RecordingProvider();
    later.level = "info";
    later.getRootLogger().debug("query");
    const reset = recorder();
    reset.resetAll();
    for (const logs of [recorder({ level: "info" }), recorder({ levels: { db: "info" } }), later, reset]) {
      expect(logs).not.toHaveLogged({ level: "debug" });
    }
    for (const pattern of [{ level: "trace" }, { level: "debug", logger: "web" }, { message: "query" }]) {
      expect(recorder()).not.toHaveLogged(pattern);
    }
  });
});

const timeout = new TypeError("read timeout");

test.each([
  [{ error: match.contains("timeout") }, [timeout], "yes"],
  [{ error: match.not(match.regex(/timeout/)) }, [timeout], "no"],
  [{ error: expect.stringContaining("timeout") }, [timeout], "yes"],
  [{ error: expect.not.stringContaining("timeout") }, [timeout], "no"],
  [{ error: match.anyOf(RangeError, TypeError) }, [timeout], "yes"],
  [{ error: match.allOf(TypeError, /refused/) }, [timeout], "no"],
  [{ fields: { "user.id": 7 } }, [{ user: { id: 7 } }], "yes"],
  [{ fields: { "user.id": 7 }, exact: true }, [{ user: { id: 7 } }], "yes"],
  [{ fields: { "user.id": 7 } }, [{ "user.id": 8, user: { id: 7 } }], "no"],
  [
    { fields: { "items[1].id": 7, "error.message": /timeout/ } },
    [{ items: [0, new Map([["id", 7]])] }, timeout],
    "yes",
  ],
  [{ fields: { "user.id": match.absent() } }, [{ user: null }], "yes"],
  [
    { fields: { h: match.partial({ "X-Id": "1", "no name": match.absent() }) } },
    [{ h: new Headers({ "x-id": "1" }) }],
    "yes",
  ],
  [{ fields: { q: match.partial({ a: ["1", "2"], b: "3" }) } }, [{ q: new URLSearchParams("a=1&a=2&b=3") }], "yes"],
  [{ fields: { u: expect.objectContaining({ roles: new Set(["a"]) }) } }, [{ u: { roles: new Set(["b"]) } }], "no"],
  [{ fields: { u: expect.objectContaining({ roles: new Set(["a"]) }) } }, [{ u: { roles: new Set(["a"]) } }], "yes"],
  [{ fields: { db: 1 } }, [{ db: { asymmetricMatch: () => true } }], "no"],
  [{ fields: { db: { id: 1 } } }, [{ db: new Proxy({}, { get: () => () => true }) }], "no"],
  [{ fields: { q: { a: "1" } } }, [{ q: parse("a=1") }], "yes"],
  [{ fields: { q: { a: "1" } } }, [{ q: { a: "1", b: undefined } }], "yes"],
  [{ fields: { q: { a: "1" } } }, [{ q: { a: "1", b: null } }], "no"],
  [{ fields: { q: [1] } }, [{ q: [1, undefined] }], "no"],
])("pattern %# is judged as it reads", (pattern, args, verdict) => {
  expect([verdictOf(pattern, args), verdictOf(pattern, args, { strict: true })]).toEqual([verdict, verdict]);
});

test.each([
  match.gte(50),
  match.between(30, "warn"),
  match.not(match.anyOf(40, 50)),
  match.anyOf("warn", "loud"),
  match.regex(/warn/),
  match.not(match.contains("warn")),
  match.anyOf(/warn/),
  match.satisfies((level) => level === "warn"),
  expect.stringMatching(/warn/),
])("the level %s is refused, also on an empty record", (level) => {
  expect(() => new RecordingProvider().assertNotLogged({ level })).toThrow(/(Unknown|Invalid) level.* in a pattern/);
});

test.each([
  [{ message: undefined }, "message"],
  [{ fields: { id: undefined } }, "fields.id"],
  [{ fields: { user: match.partial({ ids: [{ id: undefined }] }) } }, "fields.user.ids[0].id"],
])("undefined in %j is refused only by a strict recorder", (pattern, path) => {
  expect(new RecordingProvider().find(pattern)).toBeUndefined();
  expect(() => new RecordingProvider({ strict: true }).find(pattern)).toThrow(`Invalid ${path} in a strict pattern`);
});

test("the fields of a recorded event equal their entries, for a runner's toEqual", () => {
  const logs = new RecordingLogger();
  logs.info("m", { id: 1 });
  logs.info("m", { size: 5, get: "x" });
  const [plain, awkward] = logs.getAll().map(({ fields }) => fields);
  for (const fields of [plain, awkward]) {
    expect(fields).not.toEqual({});
    assert.notDeepEqual(fields, {});
  }
  assert.deepEqual(plain, { id: 1 });
  expect(plain).toEqual({ id: 1 });
  expect(plain).toEqual(Fields.empty().with("id", 1));
  expect(plain).not.toEqual(Fields.of({ id: 2 }));
  expect(logs.get(0)).toMatchObject({ fields: expect.objectContaining({ id: 1 }) });
  expect(awkward).toEqual({ size: 5, get: "x" });
  expect([awkward.size, awkward.get("size")]).toEqual([2, 5]);
});

class User {
  id = { toJSON: () => "a1" };
  name = "Ann";
  password = "hunter2";
  equals(other) {
    return other === this;
  }
  toJSON() {
    return { id: this.id, name: this.name };
  }
}

class ClientError extends Error {
  response = { data: "hunter2" };
  toJSON() {
    return { status: 500 };
  }
}

test.each([
  [{ "user.password": match.anything() }, "no"],
  [{ "error.response.data": "hunter2" }, "no"],
  [{ "error.status": 500, "user.name": "Ann" }, "yes"],
  [{ "*.name": "Ann" }, "yes"],
  [{ "items.at": new Date(0), "items[*].n": 2n, "items[0].n": 1n }, "yes"],
  [{ "items.n": 3n }, "no"],
  [{ 'headers["X-Id"]': "1" }, "yes"],
])("the paths of case %# go by what was written at the call", (fields, verdict) => {
  const user = new User();
  const logs = new RecordingLogger();
  const items = [{ n: 1n }, { n: 2n, at: new Date(0) }];
  logs.info("m", new ClientError("failed"), { user, items, headers: new Headers({ "x-id": "1" }) });
  user.name = "Bob";
  expect(logs.find({ fields }) ? "yes" : "no").toBe(verdict);
});

test.each([
  [{ fields: { a: "a1" } }, new User().id, "no"],
  [{ fields: { a: new Date(0).toISOString() } }, new Date(0), "no"],
  [{ fields: { a: new Date(0) } }, new Date(0).toISOString(), "no"],
  [{ fields: { a: { id: "a1", name: /^A/ } } }, new User(), "no"],
  [{ fields: { a: match.partial({ password: "hunter2" }) } }, new User(), "yes"],
  [{ fields: { a: expect.objectContaining({ password: "hunter2" }) } }, new User(), "yes"],
  [{ fields: { a: [match.satisfies((user) => user.password === "hunter2")] } }, [new User()], "yes"],
  [{ fields: { a: match.partial({ cookie: "c" }) } }, Object.assign(new Error("a"), { cookie: "c" }), "yes"],
  [{ fields: { a: match.partial({ code: 1 }) } }, Object.defineProperty(new Error("a"), "code", { value: 1 }), "yes"],
  [{ error: match.partial({ response: match.anything() }) }, 1, "yes"],
  [{ error: expect.objectContaining({ response: expect.anything() }) }, 1, "yes"],
])("where the written value says otherwise, a strict pattern cannot tell: %#", (pattern, a, lenient) => {
  const args = [new ClientError("failed"), { a }];
  expect([verdictOf(pattern, args), verdictOf(pattern, args, { strict: true })]).toEqual([lenient, "cannot tell"]);
});

test.each([
  match.partial,
  (wanted) => expect.objectContaining(wanted),
  ({ name }) => match.satisfies((user) => user.name === name),
])("a strict matcher sees an object that is kept by reference as it was at the call: %#", (having) => {
  const user = new User();
  const logs = new RecordingLogger({ strict: true });
  logs.info("m", { user });
  user.name = "Bob";
  logs.assertLogged({ fields: { user: having({ name: "Ann" }) } });
  logs.assertNotLogged({ fields: { user: having({ name: "Eve" }) } });
  expect(() => logs.assertLogged({ fields: { user: having({ name: "Bob" }) } })).toThrow("changed since the call");
});

test("a strict matcher still sees the classes of what was written, and compares instances whole", () => {
  const [user, error, at] = [new User(), new ClientError("failed"), new Date(0)];
  const logs = new RecordingLogger({ strict: true });
  logs.info("m", error, { user, users: [user], wrapped: { user, at, id: 1n } });
  for (const pattern of [
    { error: ClientError },
    { error: match.allOf(match.contains("failed"), match.equal(error), expect.any(Error)) },
    { fields: { user: expect.any(User), users: match.unordered([user]) } },
    { fields: { wrapped: match.partial({ user, at: match.gte(at), id: expect.any(BigInt) }) } },
  ]) {
    logs.assertLogged(pattern);
  }
});

test("a class that knows its instances by a brand finds them, as zod's errors do", () => {
  class Branded extends Error {
    static [Symbol.hasInstance] = (value) => value._brand === true;
  }
  const error = Object.defineProperty(new Branded("a"), "_brand", { value: true });
  for (const wanted of [Branded, expect.any(Branded)]) {
    expect(verdictOf({ error: wanted }, [error], { strict: true })).toBe("yes");
  }
});

test("a report does not show what a toJSON hides", () => {
  const logs = new RecordingLogger();
  logs.info("m", new ClientError("failed"), { user: new User() });
  expect(() => logs.assertLogged({ message: "other" })).toThrow(/^(?!.*hunter2).*name: "Ann".*ClientError/s);
});

test("a report shows each field that differs, though others differ throughout", () => {
  const fieldsOf = (n) => ({ a: Array(100).fill(n), b: Array(100).fill(n), c: n });
  const logs = new RecordingLogger();
  logs.info("m", fieldsOf(1));
  expect(() => logs.assertLogged({ fields: fieldsOf(2) })).toThrow(
    /fields\.a\[0].*fields\.b\[0].*fields\.c +expected 2/s,
  );
});

describe("an Error under err", () => {
  const err = new RangeError("timeout");

  test.each([
    [{ error: /timeout/ }, "yes"],
    [{ error: RangeError }, "yes"],
    [{ error: err, exact: true }, "yes"],
    [{ fields: { "err.message": "timeout" } }, "yes"],
    [{ error: /declined/ }, "no"],
    [{ error: match.absent() }, "no"],
  ])("is the event's error: %#", (pattern, verdict) => {
    for (const strict of [false, true]) expect(verdictOf(pattern, [{ err }], { strict })).toBe(verdict);
  });

  test("fails a negative assertion after a call in pino's order", () => {
    const logs = new RecordingLogger();
    logs.error({ err }, "m");
    expect(() => logs.assertNotLogged({ error: /timeout/ })).toThrow("Expected no event, but found 1");
  });

  test("gives way to error, and text under err is only a field", () => {
    expect(verdictOf({ error: /timeout/ }, [{ err, error: new Error("declined") }])).toBe("no");
    expect(verdictOf({ error: /timeout/ }, [{ err: "timeout" }])).toBe("no");
  });
});

test.each([
  ["headers.authorization", { headers: { Authorization: "secret" } }, true],
  ["Headers.AUTHORIZATION", { headers: new Headers({ authorization: "secret" }) }, true],
  ['headers["x-api-key"]', { headers: new Map([["X-Api-Key", "secret"]]) }, true],
  ["users.*.token", { users: [{ token: "other" }, { token: "secret" }] }, true],
  ["users.*.token", { users: [{ session: { token: "secret" } }] }, true],
  ["users.*.token", { users: { ann: [{ token: "secret" }] } }, true],
  ["users.token", { users: new Set([{ token: "secret" }]) }, true],
  ["users[1].token", { users: [{}, { token: "secret" }] }, true],
  ["db.auth.password", { "db.auth": { password: "secret" } }, true],
  ["users[0].token", { users: [{}, { token: "secret" }] }, false],
  ["headers.authorization", { request: { headers: { authorization: "secret" } } }, false],
])("a pattern's path %s finds what redact masks: %#", (path, fields, isFound) => {
  const through = (output) => new NativeProvider({ redact: [path], output });
  expect(verdictOf({ text: "secret" }, [fields], { through })).toBe(isFound ? "no" : "yes");
  for (const strict of [false, true]) {
    expect(verdictOf({ fields: { [path]: "secret" } }, [fields], { strict })).toBe(isFound ? "yes" : "no");
  }
});
