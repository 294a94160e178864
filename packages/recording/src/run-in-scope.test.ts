import { log } from "@slf4t/api";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { expect, test } from "vitest";

const messagesOf = (logs) => logs.getAll().map(({ message }) => message);

function lazyQuery(outcome) {
  const execute = async () => {
    log.info(await "query");
    return outcome();
  };
  // biome-ignore lint/suspicious/noThenProperty: it stands for a lazy query
  return { then: (...callbacks) => execute().then(...callbacks), catch: (onError) => execute().catch(onError) };
}

test.each([["a lazy thenable", (query) => query]])(
  "%s runs inside the scope, and the caller's callback outside",
  async (_, prepare) => {
    using outside = hookGlobally();
    const logs = new RecordingProvider();
    await logs.run(() => prepare(lazyQuery(() => "rows"))).then((rows) => log.info(rows));
    expect([messagesOf(logs), messagesOf(outside)]).toEqual([["query"], ["rows"]]);
  },
);

test("catch starts a lazy thenable inside the scope too, which then has its own methods back", async () => {
  const logs = new RecordingProvider();
  const query = lazyQuery(() => Promise.reject(new Error("locked")));
  const methods = { ...query };
  expect(await logs.run(() => query).catch(({ message }) => message)).toBe("locked");
  expect(messagesOf(logs)).toEqual(["query"]);
  expect({ ...query }).toEqual(methods);
});
