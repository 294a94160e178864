import { setTimeout } from "node:timers/promises";
import { log, withContext, withProvider } from "@slf4t/api";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { expect, test } from "vitest";
import { fail } from "#testing/values";

test("a context holds across await, nests, and ends with its function", async () => {
  using logs = hookGlobally();
  const result = await withContext({ a: 1, b: 1 }, async () => {
    await setTimeout(1);
    withContext({ b: 2 }, () => log.info("inner"));
    log.with("a", 3).info("bound");
    return "result";
  });
  expect(() => withContext({ a: 9 }, fail)).toThrow("no");
  log.info("outside");
  expect(result).toBe("result");
  expect(logs.getAll().map(({ fields }) => fields.toObject())).toEqual([{ a: 1, b: 2 }, { a: 3, b: 1 }, {}]);
});

test("overlapping scopes each keep their own context and provider", async () => {
  const providers = [new RecordingProvider(), new RecordingProvider()];
  const work = async (id) => {
    for (let step = 0; step < 3; step++) log.info(await setTimeout(1, `from ${id}`));
  };
  await Promise.all(providers.map((provider, id) => withContext({ id }, () => withProvider(provider, () => work(id)))));
  for (const [id, provider] of providers.entries()) {
    provider.assertLogged({ message: `from ${id}`, fields: { id } }, { times: 3 });
    expect(provider.size).toBe(3);
  }
});

test("a hook inside a scope takes over for that scope alone", async () => {
  using outside = hookGlobally();
  const scoped = new RecordingProvider();
  const running = withProvider(scoped, async () => {
    const inner = hookGlobally();
    log.info(await setTimeout(1, "hooked"));
    inner.unhook();
    log.info("scoped");
    return inner;
  });
  log.info("outside");
  const all = [outside, await running, scoped];
  expect(all.map((logs) => logs.getAll().map(({ message }) => message))).toEqual([["outside"], ["hooked"], ["scoped"]]);
});
