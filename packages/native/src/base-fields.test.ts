import { Writable } from "node:stream";
import { LogEvent, lazy, withContext } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

function capture(options) {
  const lines = [];
  const provider = new NativeProvider({ output: { write: (line) => lines.push(line) }, ...options });
  const read = () => lines.map((line) => Object.fromEntries(Object.entries(JSON.parse(line)).slice(3)));
  return { lines, read, log: provider.getRootLogger() };
}

test("fields come first on every line, and any nearer field wins", () => {
  const { read, log } = capture({ fields: { service: "shop", k: "provider" } });
  log.info("m", { a: 1 });
  withContext({ k: "context" }, () => log.info("m"));
  log.with("k", "bound").info("m");
  log.info("m", { k: "call" });
  log.with("k", "bound").without("k", "service").info("m");
  expect(read().map((fields) => Object.values(fields).join())).toEqual([
    "shop,provider,1",
    "shop,context",
    "shop,bound",
    "shop,call",
    "shop,provider",
  ]);
});

test("in every format, fields are written as those of an outermost context are", () => {
  const key = fc.constantFrom(..."a b token level severity trace_id name".split(" "));
  const fields = fc.dictionary(key, fc.constantFrom(1, "x", undefined, { token: "s", c: [1] }, new Date(0)));
  const format = fc.constantFrom("json", "text", "gcp", "ecs", "pino", (event) => JSON.stringify(event.fields));
  fc.assert(
    fc.property(format, fields, fields, fields, fields, (format, base, context, bound, own) => {
      const [given, wanted] = [{ fields: base }, {}].map((more) => capture({ format, redact: ["token"], ...more }));
      const run = ({ log }) => {
        const child = log.withAll(bound);
        const event = LogEvent.of({ level: "info", timestamp: 5000, fields: own });
        for (const each of [log, child, child, child, child, child]) each.log(event);
        withContext(context, () => [log, child, child].map((each) => each.log(event)));
      };
      run(given);
      withContext(base, () => run(wanted));
      expect(given.lines).toEqual(wanted.lines);
    }),
  );
});

test("an object is read once, at set-up, and a lazy value for each line", () => {
  let count = 0;
  const toJSON = vi.fn(() => "v1");
  const fields = { service: { name: "shop", version: { toJSON } }, stats: { count: lazy(() => ++count) } };
  const { read, log } = capture({ fields });
  fields.service.name = "changed";
  for (let line = 0; line < 3; line++) log.info("m");
  expect(read()).toEqual([1, 2, 3].map((count) => ({ service: { name: "shop", version: "v1" }, stats: { count } })));
  expect(toJSON).toHaveBeenCalledOnce();
});

test("fields are redacted by name, path and RegExp", () => {
  const fields = { token: "s", db: { password: "s", host: "h" }, note: "key sk_1" };
  const { read, log } = capture({ fields, redact: ["token", "db.password", /sk_\d/] });
  for (let line = 0; line < 3; line++) log.info("m");
  const wanted = { token: "[Redacted]", db: { password: "[Redacted]", host: "h" }, note: "key [Redacted]" };
  expect(read()).toEqual([wanted, wanted, wanted]);
});

test("an interceptor sees the fields, and can take one out", () => {
  const interceptors = [(event) => event.with("seen", event.fields.get("region")).without("region")];
  const { read, log } = capture({ fields: { service: "shop", region: "eu" }, interceptors });
  log.info("m");
  expect(read()).toEqual([{ service: "shop", seen: "eu" }]);
});

test("every output gets the fields, also on its count of dropped lines", async () => {
  const [fast, slow] = [[], []];
  const stream = new Writable({ highWaterMark: 1, write: (chunk, _, done) => slow.push(chunk) && setImmediate(done) });
  const outputs = [{ output: { write: (line) => fast.push(line) } }, { output: stream, blocking: false, maxQueued: 1 }];
  const provider = new NativeProvider({ fields: { service: "shop" }, outputs });
  for (let line = 0; line < 5; line++) provider.getRootLogger().info("m");
  await provider.flush();
  expect(JSON.parse(fast[0]).service).toBe("shop");
  expect(JSON.parse(slow.at(-1))).toMatchObject({ message: "lines dropped", service: "shop", dropped: 3 });
});
