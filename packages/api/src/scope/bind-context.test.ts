import { EventEmitter } from "node:events";
import { addContext, bindContext, getContext, log, withContext, withProvider } from "@slf4t/api";
import { withBacklog } from "@slf4t/compose";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { endContext } from "./context-frame.js";
import { scopeStorage } from "./scope-storage.js";

const context = () => getContext().toObject();
const messagesOf = (logs) => logs.getAll().map(({ message }) => message);

test("getContext gives the fields as they are now, and none outside a context", () => {
  expect(getContext().size).toBe(0);
  withContext({ a: 1 }, () =>
    withContext({ b: 2 }, () => {
      const before = getContext();
      addContext({ a: 3 });
      expect([before.toObject(), context()]).toEqual([
        { a: 1, b: 2 },
        { a: 3, b: 2 },
      ]);
    }),
  );
});

test("inherit: false drops the context and the backlog, and keeps the provider", () => {
  const logs = new RecordingProvider({ level: "info" });
  const job = () => {
    addContext({ step: 1 });
    log.debug("job detail");
    log.error("job failed");
  };
  const request = () => {
    log.debug("request detail");
    withContext({ job: 1 }, job, { inherit: false });
    return context();
  };
  expect(withProvider(logs, () => withContext({ user: "a" }, () => withBacklog({}, request)))).toEqual({ user: "a" });
  expect(logs.getAll().map(({ message, fields }) => [message, fields.toObject()])).toEqual([
    ["job failed", { job: 1, step: 1 }],
  ]);
});

test("a bad option or argument throws", () => {
  expect(() => withContext({}, context, { inherits: false })).toThrow('Unknown key "inherits"');
  expect(() => withContext({}, context, { inherit: "no" })).toThrow('Invalid inherit: "no". Use true or false.');
  expect(() => bindContext(Promise.resolve())).toThrow("Use the function to run later.");
});

test("a bound function runs in the context, backlog and provider scope where it was bound", async () => {
  using outside = hookGlobally();
  const logs = new RecordingProvider({ level: "info" });
  const emitter = new EventEmitter();
  const request = async () => {
    await new Promise((done) =>
      emitter.on(
        "reply",
        bindContext(() => done(log.debug("held"))),
      ),
    );
    log.error("failed");
  };
  const running = withProvider(logs, () => withContext({ user: "a" }, () => withBacklog({}, request)));
  withContext({ user: "b", other: 1 }, () => emitter.emit("reply"));
  await running;
  expect([messagesOf(logs), messagesOf(outside)]).toEqual([["held", "failed"], []]);
  expect(logs.getAll()[0].fields.toObject()).toEqual({ user: "a" });
});

test("a function that was bound outside any context gets none from its caller", () => {
  const bound = bindContext(context);
  expect(withContext({ a: 1 }, () => [bound(), context()])).toEqual([{}, { a: 1 }]);
});

test("a bound function keeps this, its arguments, its result, its name and its length", () => {
  const bound = bindContext(function handle(a, b) {
    return [this, a, b];
  });
  expect([bound.call("self", 1, 2), bound.name, bound.length]).toEqual([["self", 1, 2], "handle", 2]);
});

test("addContext on an ended context is left out with one warning, but works in a context inside it", () => {
  const warnings = consoleErrors();
  withContext({ requestId: 1 }, () => {
    endContext(scopeStorage().getStore());
    addContext({ user: "b" });
    addContext({ user: "c" });
    withContext({}, () => {
      addContext({ step: 1 });
      expect(context()).toEqual({ requestId: 1, step: 1 });
    });
  });
  expect(warnings).toEqual([expect.stringContaining("bindContext()")]);
});
